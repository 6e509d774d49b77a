/** Mermaid is too large to ship, so a page with a diagram loads it from its makers' usual address. */
export const TEMPLATE = `<!DOCTYPE html>
<html>
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
$if(description-meta)$
<meta name="description" content="$description-meta$">
$endif$
<title>$pagetitle$ – $site-title$</title>
<link rel="stylesheet" href="$css$">
$for(header-includes)$
$header-includes$
$endfor$
</head>
<body class="$body-classes$">
<header class="site"><a href="$home$">$site-title$</a> <a href="#site-navigation">Contents</a></header>
<main>
$if(breadcrumbs)$
<p class="breadcrumbs">$breadcrumbs$</p>
$endif$
<h1 class="title">$title$</h1>
$body$
</main>
<nav id="site-navigation" aria-label="Contents">
$navigation$
</nav>
$if(mermaid)$
<script src="https://cdn.jsdelivr.net/npm/mermaid@11/dist/mermaid.min.js"></script>
<script>mermaid.initialize({ theme: matchMedia("(prefers-color-scheme: dark)").matches ? "dark" : "default" });</script>
$endif$
</body>
</html>
`;

/** What notes need under any theme. */
export const NOTE_STYLES = `.unresolved-link { text-decoration: underline dotted #888; }
.tag { padding: 0.05em 0.5em; border-radius: 1em; background: #8882; font-size: 0.9em; text-decoration: none; }
.tsfilter-error { border-left: 4px solid #d33; padding-left: 0.6em; }
.properties dl { display: grid; grid-template-columns: fit-content(35%) minmax(0, 1fr); gap: 0.2em 1.2em;
  margin: 0 0 1.5em; padding: 0.6em 1em; border-radius: 6px; background: #8881; font-size: 0.875em; }
.properties dt { font-weight: normal; opacity: 0.8; }
.properties dd { margin: 0; overflow-wrap: anywhere; }
.backlinks { margin-top: 3em; border-top: 1px solid #8885; font-size: 0.9em; }
.backlinks h2 { margin-top: 1em; border: 0; font-size: 1.1em; }
.base { overflow-x: auto; }
.base td a { word-break: normal; }
main img, main video, main iframe, main embed, main audio { max-width: 100%; }
main embed { width: 100%; }
main embed:not([height]) { height: 70vh; }
img[data-fragment~="icon"] { width: auto; height: 1.1em; vertical-align: -0.15em; }
.quarto-dark img[data-fragment~="icon"] { filter: invert(0.85); }`;

export const STYLESHEET = `:root { color-scheme: light dark; --text: #222; --page: #fff; --link: #1a5fb4; --faint: #595959;
  --keyword: #8230a8; --literal: #0b6e37; --number: #a04a00; }
@media (prefers-color-scheme: dark) {
  :root { --text: #ddd; --page: #1b1b1d; --link: #8ab8ff; --faint: #a8a8a8; --keyword: #d6a2f5; --literal: #86d6a2; --number: #f2b074; }
  img[data-fragment~="icon"] { filter: invert(0.85); }
}
* { box-sizing: border-box; }
body { margin: 0; background: var(--page); color: var(--text); font: 1rem/1.6 system-ui, sans-serif; overflow-wrap: break-word; }
a { color: var(--link); }
header.site { display: flex; justify-content: space-between; gap: 1em; padding: 0.7rem 1rem; border-bottom: 1px solid #8885; }
header.site a:first-child { font-weight: bold; color: inherit; }
header.site a, nav a, .breadcrumbs a { text-decoration: none; }
main { min-width: 0; padding: 1rem 1rem 3rem; }
nav { padding: 1rem; border-top: 1px solid #8885; font-size: 0.9rem; }
nav ul { margin: 0; padding: 0; list-style: none; }
nav ul ul { margin-left: 0.3em; padding-left: 0.9em; border-left: 1px solid #8885; }
nav a { display: block; padding: 0.25em 0; color: var(--faint); line-height: 1.35; }
nav a:hover, nav a[aria-current] { color: var(--link); }
a.folder { font-weight: 600; }
@media (min-width: 56rem) {
  body { display: grid; grid-template: auto 1fr / 17rem minmax(0, 1fr); min-height: 100vh; }
  header.site { grid-column: 1 / 3; }
  header.site a:last-child { display: none; }
  nav { grid-area: 2 / 1; border-top: 0; border-right: 1px solid #8885; }
  main { width: 100%; max-width: 52rem; margin: 0 auto; padding: 1.5rem 2.5rem 4rem; }
}
h1, h2, h3, h4 { margin: 1.5em 0 0.5em; line-height: 1.25; }
h1.title { margin-top: 0.2em; }
.breadcrumbs { margin: 0; font-size: 0.9em; }
img[width]:not([height]), video { height: auto; }
figure { margin: 1em 0; }
figcaption { color: var(--faint); font-size: 0.9em; }
blockquote { margin: 1em 0; padding-left: 1em; border-left: 3px solid #8888; }
hr { margin: 2em 0; border: 0; border-top: 1px solid #8885; }
table { display: block; max-width: 100%; margin: 1em 0; overflow-x: auto; border-collapse: collapse; }
th, td { padding: 0.35em 0.7em; border: 1px solid #8885; text-align: left; vertical-align: top; }
code, pre, kbd { font-family: ui-monospace, monospace; font-size: 0.9em; }
code, kbd { padding: 0.1em 0.3em; border-radius: 4px; background: #8882; }
pre { padding: 0.8em 1em; overflow-x: auto; border-radius: 6px; background: #8882; }
pre code { padding: 0; background: none; font-size: 1em; }
pre.mermaid { background: none; }
code .kw, code .cf, code .im, code .dt { color: var(--keyword); }
code .st, code .ch, code .ss, code .vs { color: var(--literal); }
code .dv, code .fl, code .bn, code .cn { color: var(--number); }
code .fu, code .at, code .bu { color: var(--link); }
code .co { color: var(--faint); font-style: italic; }
mark { background: #fd05; color: inherit; }
math[display="block"] { margin: 1em 0; overflow-x: auto; overflow-y: hidden; }
ul.task-list { padding-left: 1.2em; list-style: none; }
input[type="checkbox"] { margin-right: 0.5em; }
${NOTE_STYLES}
`;
