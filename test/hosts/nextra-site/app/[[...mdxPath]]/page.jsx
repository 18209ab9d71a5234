import {generateStaticParamsFor, importPage} from 'nextra/pages'
import {useMDXComponents as getComponents} from 'nextra-theme-docs'

export const generateStaticParams = generateStaticParamsFor('mdxPath')

const {wrapper: Wrapper} = getComponents()

export default async function Page({params}) {
  const {mdxPath, lang} = await params
  const {default: Body, toc, metadata} = await importPage(mdxPath, lang)
  return (
    <Wrapper toc={toc} metadata={metadata}>
      <div id="content">
        <Body />
      </div>
    </Wrapper>
  )
}
