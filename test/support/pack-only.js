export {pack as setup} from '../../scripts/install.mjs'
