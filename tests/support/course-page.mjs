import { dirname } from 'node:path';
import { serve } from '../../bin/serve.mjs';
import { dist, temporaryFile } from './files.mjs';

/** The address of a page on another origin, which holds the site in a frame with these tokens. */
export async function coursePage(t, tokens, at) {
  const site = await serve(dist);
  const html = `<!doctype html><title>A course</title><link rel="icon" href="data:,">
    <iframe sandbox="${tokens}" src="${site.url}${at}" width="1200" height="680"></iframe>`;
  const course = await serve(dirname(temporaryFile('index.html', html)));
  t.after(() => {
    site.close();
    course.close();
  });
  return course.url;
}

/** Whether `page` runs a script from an origin that is not the site's. */
export async function runsForeignScript(t, page) {
  const other = await serve(dirname(temporaryFile('script.js', '')));
  t.after(other.close);
  return page.evaluate(
    (src) =>
      new Promise((resolve) => {
        const ends = { onload: () => resolve(true), onerror: () => resolve(false) };
        document.head.append(Object.assign(document.createElement('script'), { src, ...ends }));
      }),
    `${other.url}script.js`,
  );
}
