/** Attributes by the names that React gives them. One that is `undefined` or `false` is left out. */
export type Attributes = Record<string, string | boolean | undefined>

/** Makes an element: as mdast in the plugin, and with React in the default components. */
export type Create<Node> = (name: string, attributes: Attributes, children: (Node | string)[]) => Node

/** How one piece is marked up. The plugin and the default components share it, so they cannot differ. */
export type Markup<Props> = <Node>(create: Create<Node>, props: Props, children: (Node | string)[]) => Node
