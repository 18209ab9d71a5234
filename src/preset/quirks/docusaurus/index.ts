import {element} from '../../../core/markup/element.js'
import {jsx} from '../../../core/markup/jsx.js'
import {type Host, plainHost} from '../../../core/page/host.js'
import {Pieces} from './formula-pieces.js'
import {docusaurusHeadings} from './headings.js'

/** What the preset does differently in Docusaurus, with or without the theme. */
export const docusaurusQuirks = (keepsHeadingCase: boolean): Partial<Host> => ({
  ownsHeadings: true,
  dropsMessages: true,
  headings: docusaurusHeadings(keepsHeadingCase),
  // Emit `a` and `details` as explicit JSX, so that MDX does not replace them with the theme's components: its link
  // checker does not know our ids, and its `details` is a blue box.
  create: (name, attributes, children) =>
    (name === 'a' || name === 'details' ? jsx : element)(name, attributes, children),
  // Only here, because other hosts may refuse or strip a page's module code.
  formulas() {
    const pieces = new Pieces()
    return {
      ...plainHost.formulas(),
      span: (className, html) => pieces.add(className, html),
      definitions: () => pieces.definitions()
    }
  }
})
