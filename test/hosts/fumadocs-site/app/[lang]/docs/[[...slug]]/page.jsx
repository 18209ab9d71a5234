import {DocsLayout} from 'fumadocs-ui/layouts/docs'
import {DocsBody, DocsPage, DocsTitle} from 'fumadocs-ui/layouts/docs/page'
import components from 'fumadocs-ui/mdx'
import {notFound} from 'next/navigation'
import {source} from '../../../../lib/source'

export const generateStaticParams = () => source.generateParams()

export default async function Page({params}) {
  const {lang, slug} = await params
  const {title, toc, body: Body} = (source.getPage(slug, lang) ?? notFound()).data
  return (
    <DocsLayout tree={source.getPageTree(lang)} nav={{title: 'The sea', url: `/${lang}/docs/tides`}}>
      <DocsPage toc={toc}>
        <DocsTitle>{title}</DocsTitle>
        <DocsBody id="content">
          <Body components={components} />
        </DocsBody>
      </DocsPage>
    </DocsLayout>
  )
}
