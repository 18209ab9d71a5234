import type {LoaderContext} from 'webpack'

export interface LoaderOptions {
  run: (source: string, context: LoaderContext<LoaderOptions>) => string | Promise<string>
}

/** A loader must be a file of its own, so this one only calls back into its adapter. */
export default function figuraLoader(this: LoaderContext<LoaderOptions>, source: string): string | Promise<string> {
  return this.getOptions().run(source, this)
}
