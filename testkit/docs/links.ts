import { existsSync, readFileSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import GithubSlugger from 'github-slugger';
import MarkdownIt from 'markdown-it';

const tokensOf = (file: string) => new MarkdownIt().parse(readFileSync(file, 'utf8'), {});

/** The targets of a Markdown file's links and images, but for those on other sites. */
function targetsIn(file: string): string[] {
  return tokensOf(file)
    .flatMap((block) => block.children ?? [])
    .flatMap((token) => token.attrGet('href') ?? token.attrGet('src') ?? [])
    .filter((target) => !URL.canParse(target));
}

/** The anchors that GitHub gives a Markdown file's headings. */
function anchorsIn(file: string): string[] {
  const slugger = new GithubSlugger();
  return tokensOf(file)
    .filter((_token, index, tokens) => tokens[index - 1]?.type === 'heading_open')
    .map((heading) => slugger.slug(heading.children!.map(({ content }) => content).join('')));
}

/** The relative links of a Markdown file that lead to no file, or to no heading in it. */
export function brokenLinksIn(file: string): string[] {
  return targetsIn(file).filter((target) => {
    const [path, anchor] = target.split('#').map(decodeURIComponent);
    const linked = path ? resolve(dirname(file), path) : file;
    return !existsSync(linked) || (anchor !== undefined && !anchorsIn(linked).includes(anchor));
  });
}
