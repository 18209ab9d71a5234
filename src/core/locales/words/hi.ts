import type {Locale} from '../locale.js'

export const hi: Locale = {
  kinds: {
    figure: ['चित्र', 'चित्र'],
    table: ['तालिका', 'तालिकाएँ'],
    listing: ['कोड', 'कोड'],
    equation: ['समीकरण', 'समीकरण'],
    section: ['अनुभाग', 'अनुभाग']
  },
  separator: ':',
  asides: {note: 'टिप्पणी', tip: 'सुझाव', important: 'महत्वपूर्ण', warning: 'चेतावनी', caution: 'सावधानी'},
  loadEmbed: '{provider} से लोड करें'
}
