// The other thread of `formulas-ahead.ts`.
import {parentPort} from 'node:worker_threads'
import type {MathOptions} from '../../core/options/types.js'
import {type Request, typesetAlone} from '../../engines/math/engine.js'
import {asMarkup} from '../../engines/math/formats.js'

parentPort?.on('message', ({options, requests}: {options: MathOptions; requests: Request[]}) => {
  parentPort?.postMessage(typesetAlone(options, requests, asMarkup))
})
