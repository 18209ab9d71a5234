import type {Locale} from '../locale.js'

export const hi: Locale = {
  kinds: {
    figure: ['चित्र', 'चित्र'],
    table: ['तालिका', 'तालिकाएँ'],
    listing: ['कोड', 'कोड'],
    equation: ['समीकरण', 'समीकरण'],
    section: ['अनुभाग', 'अनुभाग'],
    theorem: ['प्रमेय', 'प्रमेय'],
    lemma: ['प्रमेयिका', 'प्रमेयिकाएँ'],
    corollary: ['उपप्रमेय', 'उपप्रमेय'],
    proposition: ['साध्य', 'साध्य'],
    conjecture: ['अनुमान', 'अनुमान'],
    definition: ['परिभाषा', 'परिभाषाएँ'],
    example: ['उदाहरण', 'उदाहरण'],
    exercise: ['अभ्यास', 'अभ्यास'],
    algorithm: ['कलनविधि', 'कलनविधियाँ']
  },
  separator: ':',
  asides: {note: 'टिप्पणी', tip: 'सुझाव', important: 'महत्वपूर्ण', warning: 'चेतावनी', caution: 'सावधानी'},
  proof: 'उपपत्ति',
  loadEmbed: '{provider} से लोड करें'
}
