// Generators of documents that mix all of the syntax with near misses.
import fc from 'fast-check'

const oneOf = (...values) => fc.constantFrom(...values)
const template = (strings, ...parts) => fc.tuple(...parts).map((values) => String.raw({raw: strings}, ...values))
const some = (part, separator, maxLength = 3) =>
  fc.array(part, {minLength: 1, maxLength}).map((parts) => parts.join(separator))
const maybe = (part) => fc.oneof(fc.constant(''), part)

/** Each `§` becomes a word that stands nowhere else, so that a lost or doubled one shows. */
const words = some(oneOf('§', '§', '*§*', '`§`', '§,', '(§)', '$5 §', '§ #12', 'C# §', '§ &amp;', '$x_1$ §'), ' ')
const tag = oneOf('a', 'b', 'c', 'é-1', 'constructor')
const prefix = oneOf('fig', 'fig', 'tbl', 'lst', 'eq', 'sec', 'thm')
export const reference = fc.oneof(
  template`${prefix}:${tag}`,
  template`@${prefix}-${tag}`,
  template`[@${prefix}:${tag}; @fig:${tag}]`,
  template`[§ %s](${prefix}:${tag})`,
  template`fig\\:${tag}`,
  template`${oneOf('\\ref', '\\eqref', '§~\\Cref')}{${prefix}:${tag}}`,
  template`\\@ref(${prefix}:${tag})`,
  template`${oneOf('FIG:', 'fig：', 'fig\u200e:', '+@fig:', 'Figure @fig-')}${tag}`,
  template`[@${prefix}:${tag}, §]`
)
const line = template`${words}${maybe(template` ${reference}`)}`
const caption = template`${line}${maybe(fc.oneof(template` #${tag}`, template` #tbl:${tag}`))}`
const image = fc.oneof(
  template`![${caption}](§.png)`,
  template`![${words}](§.png){#fig:${tag} width=50%}`,
  template`[![${caption}](§.png)](/§)`,
  template`<img src="§.png" alt="§${maybe(template` #${tag}`)}" />`
)
const captionable = fc.oneof(
  image,
  some(template`![${caption}](§.png)`, '\n'),
  template`${line} ![${caption}](§.png) ${words}`,
  template`| § |\n| - |\n| ${line} |`,
  template`\`\`\`js\n§\n\`\`\``,
  template`$$\ny^2\n$$${maybe(template` #${tag}`)}`,
  oneOf('https://youtu.be/dqT-UlYlg1s'),
  line
)
const written = fc.oneof(
  template`>> ${caption}`,
  template`: ${caption}`,
  template`Caption: ${caption}`,
  template`>> ${caption}\n>>\n>> ${line}`
)
const leaf = fc.oneof(
  captionable,
  template`${captionable}\n\n${written}`,
  template`${oneOf('##', '###')} ${line}${maybe(template` {#${tag}}`)}`,
  template`> ${line}\n>\n> @ ${words}`,
  template`::: {#fig-${tag}}\n\n${image}\n\n${image}\n\n${line}\n\n:::`,
  written
)
const indented = (first, rest) => (text) => first + text.replaceAll('\n', `\n${rest}`)
const block = fc.oneof(
  {arbitrary: leaf, weight: 4},
  template`[!${oneOf('NOTE]', 'tip]- §', 'WARNING: §]')}\n\n${some(leaf, '\n\n', 2)}`.map(indented('> ', '> ')),
  template`§\n\n${leaf}`.map(indented('- ', '  ')),
  template`<div>\n\n${leaf}\n\n</div>`,
  template`[!${oneOf('THEOREM', 'PROOF')}] ${caption}\n\n${leaf}`.map(indented('> ', '> ')),
  template`::: ${oneOf('{.§}', '{.callout-tip title="§"}', '{#thm-a}', 'callout-note')}\n\n${some(leaf, '\n\n', 2)}${oneOf('\n', '\n\n')}:::`
)

/** A different word of letters for each count. */
const wordOf = (count) => `zz${[...String(count)].map((digit) => 'ghijklmnop'[digit]).join('')}q`
export const wordPattern = /zz[g-p]+q/g

function withWords(text) {
  let count = 0
  return text.replaceAll('§', () => wordOf(count++))
}

export const documents = some(block, '\n\n', 8).map(withWords)

/** Markdown with the same punctuation as ours, and none of our syntax. */
export const otherDocuments = some(
  fc.oneof(
    some(
      oneOf(
        '§',
        '*§*',
        '`fig:a`',
        'config:',
        '$5',
        '#§',
        '@§',
        '[§]',
        '[§](/§)',
        '§ ![§](§.png) §',
        '<b>§</b>',
        '3:1',
        '::',
        'a::b'
      ),
      ' ',
      8
    ),
    oneOf(
      '> §\n>> §',
      '> [§]',
      '- §\n  - §',
      '| § |\n| - |\n| ![§](§.png) |',
      '```\n> [!NOTE] $x$\n```',
      '***',
      '<div>\n\n§\n\n</div>'
    )
  ),
  '\n\n',
  8
).map(withWords)

export const optionSets = oneOf(
  {},
  {numbering: 'per-section', headings: {numbered: true}},
  {numbering: false},
  {inlineImages: 'split', captions: {blockquote: true, trailing: true, emphasis: true}},
  {figures: 'explicit', idNamespace: 'n', locale: 'hu'}
)
