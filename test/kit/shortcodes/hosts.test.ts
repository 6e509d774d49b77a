import { beforeAll, expect, test } from "vitest";
import { compareToVersion } from "../../../src/harness/engines/engine.js";
import { describeOnEngines, type Engine } from "../../helpers/engines.js";
import { expand } from "./samples.js";

type Cases = Record<string, [markdown: string, html: string]>;

/** What Quarto and plain pandoc must both give. */
const shared: Cases = {
  inline: ["a {{< show b >}}, c", "<p>a inline(b), c</p>"],
  "alone in a paragraph": ["{{< show b >}}", "<p>block(b)</p>"],
  "inside a word": ["é{{< say b >}}’s{{< say c >}}", "<p>éb’sc</p>"],
  "without spaces": ["a {{<show>}} {{<show b>}} {{<show b >}}", "<p>a inline() inline(b) inline(b)</p>"],
  "over two lines": ["a {{< show b\nc=d >}}", "<p>a inline(b|c=d)</p>"],
  "no arguments": ["a {{< say >}}b {{< colour >}} {{< colour color=red >}}", "<p>a b none red</p>"],
  "named arguments": [`a {{< show x=1 b y = "c d" z='e' x=2 >}}`, "<p>a inline(b|x=2|y=c d|z=e)</p>"],
  "a quoted name": [
    'a {{< show "b c"=d e >}} `{{< show "b c"=d >}}`',
    "<p>a inline(e|b c=d) <code>text(b c=d)</code></p>",
  ],
  "raw arguments": [`a {{< raw x=1 "b c" y=1 d >}}`, "<p>a 1|b c|1|d</p>"],
  "empty arguments": [`a {{< show "" x="" >}}`, "<p>a inline(|x=)</p>"],
  "a URL": ["a {{< show https://example.org/a_b_c?d=e >}}", "<p>a inline(https://example.org/a_b_c?d=e)</p>"],
  "plain punctuation": [`a {{< say "it's 1--2 --- so... Mr. X" >}}`, "<p>a it's 1--2 --- so... Mr. X</p>"],
  "typed punctuation": [
    `a {{< say "it’s 1–2 “so”…" >}} {{< say "3--4" >}} {{< say "3–4" >}}`,
    "<p>a it’s 1–2 “so”… 3--4 3–4</p>",
  ],
  "quotes in quotes": [`a {{< show 'b "c" d' "'e'" >}}`, `<p>a inline(b "c" d|'e')</p>`],
  "Markdown in an argument": [
    'a {{< say "_b_ __c__ *d* `e` $f$ @g [h](i) ~j~" >}}',
    "<p>a _b_ __c__ *d* `e` $f$ @g [h](i) ~j~</p>",
  ],
  "HTML in an argument": ['a {{< say "<script>b</script>" >}}', "<p>a &lt;script&gt;b&lt;/script&gt;</p>"],
  "blocks of HTML in arguments": [
    'a {{< say "b <div class=\'c\'>d</div> e" >}} f {{< say "<p>g</p>" >}}\n\n> {{<show video>}} {{< say "<hr>" >}}',
    "<p>a b &lt;div class='c'&gt;d&lt;/div&gt; e f &lt;p&gt;g&lt;/p&gt;</p><blockquote><p>inline(video) &lt;hr&gt;</p></blockquote>",
  ],
  "a glob before emphasis": ["{{< say *.py >}} and *b*", "<p>*.py and <em>b</em></p>"],
  "marks in two quoted arguments": [
    '{{< show "_" >}} and {{< show "_" >}} {{< show "a*" >}} {{< show "--*" >}}',
    "<p>inline(_) and inline(_) inline(a*) inline(--*)</p>",
  ],
  backslashes: [String.raw`a {{< show "C:\dir\new" "b\\c" >}}`, String.raw`<p>a inline(C:\dir\new|b\c)</p>`],
  "stars in two shortcodes": ["{{< say a*b >}} and *c* {{< say d*e >}}", "<p>a*b and <em>c</em> d*e</p>"],
  "dollars in two shortcodes": ["{{< say $5 >}} and {{< say 6$ >}}", "<p>$5 and 6$</p>"],
  "in a quotation": ['"see {{< show "a b" c="d" >}} there"', "<p>“see inline(a b|c=d) there”</p>"],
  "in formatting": ["*a {{< say b >}}* [{{< say c >}}](d)", '<p><em>a b</em> <a href="d">c</a></p>'],
  "a shortcode as an argument's text": ['a {{< say "{{< say b >}}" >}}', "<p>a {{&lt; say b &gt;}}</p>"],
  inlines: ["a {{< bold b >}} {{< words >}}", "<p>a <strong>b</strong> a <em>b</em></p>"],
  "inlines as a block": ["{{< bold b >}}", "<p><strong>b</strong></p>"],
  blocks: ["{{< paras >}}", "<p>one</p><p>two</p>"],
  "blocks in a line": ["a {{< paras >}}", "<p>a one two</p>"],
  "nothing as a block": ["a\n\n{{< say >}}\n\nb", "<p>a</p><p>b</p>"],
  "in a list item": ["- {{< show >}}", "<ul><li><p>block()</p></li></ul>"],
  "in code": ["`a {{< show \"b c\" d='e' >}} {{< bold f >}}`", "<p><code>a text(b c|d=e) f</code></p>"],
  "in code, unnamed": ['`{{< show "b c" >}}`', "<p><code>text(b c)</code></p>"],
  "in a code block": ["```\n{{< say a >}}\n{{{< say a >}}}\n```", "<pre><code>a\n{{&lt; say a &gt;}}</code></pre>"],
  "shortcodes=false": [
    "`{{< say a >}}`{shortcodes=false}",
    '<p><code data-shortcodes="false">{{&lt; say a &gt;}}</code></p>',
  ],
  "in raw HTML": ['a `<b title="{{< say c >}}">d</b>`{=html}', '<p>a <b title="c">d</b></p>'],
  "in an attribute": ["[a]{title='{{< show b >}}'}", '<p><span title="text(b)">a</span></p>'],
  "in a target": ["[a]({{< say b >}}/c.html)", '<p><a href="b/c.html">a</a></p>'],
  escaped: ['a {{{< say "b -- c" >}}} {{</* say d */>}}', '<p>a {{&lt; say "b -- c" &gt;}} {{&lt; say d &gt;}}</p>'],
  "escaped, alone": ["{{{< say a >}}}", "<p>{{&lt; say a &gt;}}</p>"],
  "unknown, in code": ['`{{< other "a" b=c >}}`', '<p><code>{{&lt; other "a" b=c &gt;}}</code></p>'],
  "in a result's code": ["a {{< code >}}", "<p>a <code>inner</code></p>"],
  metadata: ["a {{< key plain >}} {{< key derived >}}", "<p>a <em>b</em> c d</p>"],
  counting: ["{{< count >}} *{{< count >}}* {{< count >}}\n\n{{< count >}}", "<p>2 <em>3</em> 4</p><p>1</p>"],
  "declared arguments": ["a {{< stars 2 >}} {{< stars 3 + x y of=10 loud=true >}}", "<p>a **/5.5 +++/10.5!x,y</p>"],
  "text that a shortcode reads": [
    "{{< read >}}",
    '<p>Read inline(a -- b|x=1) {{&lt; say no &gt;}} <a href="u">l</a> <code>{{&lt; say no &gt;}}</code></p><p>one</p><p>two</p>',
  ],
};

/** What Quarto 1.7 or 1.9 gets wrong by itself, before any handler runs. */
const pandocOnly: Cases = {
  "quoted as a target": ["[a]({{< say 'b' >}})", '<p><a href="b">a</a></p>'],
  "spaces at the ends": ['a {{< show "b: " " c" >}}', "<p>a inline(b: | c)</p>"],
  "quoted in a target": [
    '[*a* b](c/{{< say "d--e" >}}.html "T"){.f}!',
    '<p><a href="c/d--e.html" class="f" title="T"><em>a</em> b</a>!</p>',
  ],
  "encoding in a target": ["[a]({{< say b >}}/c%20d.html)", '<p><a href="b/c%20d.html">a</a></p>'],
  nested: ["a {{< show {{< say b >}} c={{< say d >}} {{< other >}} >}}", "<p>a inline(b|{{&lt; other &gt;}}|c=d)</p>"],
  unknown: [
    "a {{< other *b* >}} {{< say c >}} [d]({{< other >}})",
    '<p>a {{&lt; other <em>b</em> &gt;}} c <a href="%7B%7B%3C%20other%20%3E%7D%7D">d</a></p>',
  ],
  "never closed": ['{{< say a and {{< say b >}} {{< say "c >}}', "<p>{{&lt; say a and b {{&lt; say “c &gt;}}</p>"],
  "markers in code": ["`{{<` say {{< say a >}} `>}}`", "<p><code>{{&lt;</code> say a <code>&gt;}}</code></p>"],
  "in a title": ['[a](b "{{< say c >}}")', '<p><a href="b" title="c">a</a></p>'],
};

const frontMatter = String.raw`---
plain: "*b*"
derived: "c {{< say d >}}"
single: '{{< show "it is 1--2..." x="a b" >}}'
double: "{{< show \"it's *so*\" y='c -- d' >}}"
closer: '{{< show "a >}} 1--2" b--c u=a?b=c--d >}}'
nested:
  list: ["a {{< bold b >}}", "{{< colour >}}"]
---
`;

function documentOf(cases: Cases): string {
  const divs = Object.values(cases).map(([markdown], index) => `::: {#case-${index}}\n${markdown}\n:::\n`);
  return [frontMatter, ...divs].join("\n");
}

/** Quarto 1.4 garbles a shortcode in an attribute, and loses the names of the arguments in code; 1.5, an unknown one's. */
const FIRST_QUARTO: Record<string, string> = {
  "a quoted name": "1.5",
  "in code": "1.5",
  "in an attribute": "1.5",
  "unknown, in code": "1.6",
};

function testCases(engine: Engine, cases: Cases): void {
  let result: Awaited<ReturnType<typeof expand>>;
  beforeAll(async () => void (result = await expand(engine, documentOf(cases))));
  Object.keys(cases).forEach((name, index) => {
    const isTooOld = engine.kind === "quarto" && compareToVersion(engine.version, FIRST_QUARTO[name] ?? "1") < 0;
    test.skipIf(isTooOld)(isTooOld ? `${name} (needs ${FIRST_QUARTO[name]})` : name, () => {
      const html = new RegExp(`<div id="case-${index}">(.*?)</div>`, "s").exec(result.output)?.[1];
      expect({ ...result, output: html }).toRenderAs(cases[name][1]);
    });
  });
}

describeOnEngines("shortcodes", "pandoc, quarto", (engine) => {
  testCases(engine, shared);

  test("arguments in metadata are as in the body", async () => {
    const files = { "keys.html": "$single$\n$double$\n$closer$\n$for(nested.list)$$it$;$endfor$" };
    const metadata = { template: "keys.html" };
    const args = engine.kind === "quarto" ? [] : ["--template=keys.html"];
    const { output } = await expand(engine, frontMatter, { files, metadata, args, standalone: true });
    expect(output.replaceAll("&#39;", "'")).toContain(
      "inline(it is 1--2...|x=a b)\ninline(it's *so*|y=c -- d)\ninline(a &gt;}} 1--2|b--c|u=a?b=c--d)\na <strong>b</strong>;none;",
    );
  });
});

describeOnEngines("the expander", "pandoc", (engine) => testCases(engine, pandocOnly));
