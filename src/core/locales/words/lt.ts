import type {Locale} from '../locale.js'

export const lt: Locale = {
  kinds: {
    figure: ['paveikslas', 'paveikslai'],
    table: ['lentelė', 'lentelės'],
    listing: ['kodo pavyzdys', 'kodo pavyzdžiai'],
    equation: ['lygtis', 'lygtys'],
    section: ['skyrius', 'skyriai'],
    theorem: ['teorema', 'teoremos'],
    lemma: ['lema', 'lemos'],
    corollary: ['išvada', 'išvados'],
    proposition: ['teiginys', 'teiginiai'],
    conjecture: ['hipotezė', 'hipotezės'],
    definition: ['apibrėžimas', 'apibrėžimai'],
    example: ['pavyzdys', 'pavyzdžiai'],
    exercise: ['pratimas', 'pratimai'],
    algorithm: ['algoritmas', 'algoritmai']
  },
  order: '{number} {name}',
  separator: '.',
  asides: {note: 'Pastaba', tip: 'Patarimas', important: 'Svarbu', warning: 'Įspėjimas', caution: 'Atsargiai'},
  proof: 'Įrodymas',
  loadEmbed: 'Įkelti iš „{provider}“'
}
