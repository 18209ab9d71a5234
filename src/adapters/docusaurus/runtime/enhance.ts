import globalData from '@generated/globalData'
import {enhance} from '../../../client/index.js'
import {type RuntimeOptions, themeName} from './options.js'

enhance((globalData[themeName]?.default as RuntimeOptions | undefined)?.client)
