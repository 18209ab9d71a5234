// The locales in the engine's package are older than today's styles, which label a report's number or a count of
// volumes with terms that those lack.

/** Each such term, and the older one that reads the same. */
const standIns = {
  'chapter-number': 'chapter',
  'collection-number': 'issue',
  'editor-translator': 'editortranslator',
  number: 'issue',
  'number-of-volumes': 'volume',
  'page-first': 'page',
  'part-number': 'part'
}

const english = {
  'name="supplement"': 'supplement',
  'name="supplement" form="short"': 'supp.',
  'name="version" form="short"': 'v.',
  'name="review-of"': 'review of',
  'name="review-of" form="short"': 'rev. of'
}

/** The words that title case leaves small, by the CSL specification and pandoc. citeproc has a much longer list. */
const stopWords =
  'a,about,an,and,as,at,but,by,d,de,down,for,from,in,into,l,nor,of,on,onto,or,over,so,the,till,to,up,van,via,von,with,yet'

export function withCurrentTerms(given: string, language: string): string {
  const isEnglish = language.startsWith('en')
  const xml = isEnglish ? given.replaceAll('tran.</single>', 'trans.</single>') : given
  const added = Object.entries(standIns).flatMap(([name, older]) => {
    const terms = xml.includes(`name="${name}"`)
      ? []
      : xml.match(new RegExp(`<term name="${older}"[^>]*(?<!/)>[^]*?</term>`, 'g'))
    return (terms ?? []).map((term) => term.replace(`"${older}"`, `"${name}"`))
  })
  for (const [attributes, text] of isEnglish ? Object.entries(english) : []) {
    if (!xml.includes(attributes)) added.push(`<term ${attributes}>${text}</term>`)
  }
  return xml
    .replace(/<style-options(?![^>]*skip-words)/, `$& skip-words="${stopWords}"`)
    .replace('</terms>', () => `${added.join('')}</terms>`)
}
