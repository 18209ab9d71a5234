import type {LinkTransform} from '../../../core/options/types.js'
import {codepen} from './codepen.js'
import {codesandbox} from './codesandbox.js'
import {loom} from './loom.js'
import {addressPattern, type Provider, toTransform} from './provider.js'
import {spotify} from './spotify.js'
import {stackblitz} from './stackblitz.js'
import {vimeo} from './vimeo.js'
import {youtube} from './youtube.js'

const providers = [youtube, codepen, vimeo, codesandbox, stackblitz, loom, spotify]

/** The built-in link transforms. */
export const linkTransforms: readonly LinkTransform[] = providers.map(toTransform)

/** Matches the address of a built-in provider's player, and no other. */
export const playerAddress: RegExp = addressPattern(providers)

/** The built-in provider whose player is at this address. */
export const providerAt = (address: string): Provider | undefined =>
  playerAddress.test(address) ? providers.find((provider) => addressPattern([provider]).test(address)) : undefined

/** The permissions that the built-in providers' players ask for. */
export const playerPolicies: readonly string[] = providers.map(({allow}) => allow)
