// Between them, these reach each of KaTeX's builders.
export const formulas = String.raw`
a^2_i + b' \cdot \frac{1}{2} = \dfrac{a}{\tfrac{b}{c}} \cfrac{1}{x} \binom{n}{k} {a \above{2pt} b} \genfrac(]{0.8pt}{0}{a}{b}
\sqrt{x} \sqrt[3]{\frac{\frac{a}{b}}{\frac{\frac{\frac{a}{b}}{d}}{d}}}
\sum_{i=0}^n \int_0^\infty \oiint_S \oiiint \prod\limits_a \lim_{x \to 0} \operatorname*{arg\,max}_x \sin x \bigcup \smallint
\left( \frac{a}{b} \middle| c \right. \Bigg\langle \bigl[ \left\| \rule{1pt}{9em} \right\} \left\lceil \rule{1pt}{9em} \right\uparrow
\hat{a} \vec{v} \widehat{abc} \widetilde{xy} \utilde{AB} \overline{z} \underline{z} \ddot{x} \dddot{x} \text{\textcircled a \c{c} é}
\overrightarrow{AB} \overleftrightarrow{AB} \overbrace{a+b}^{n} \underbrace{a+b}_{n} \overgroup{AB} \overlinesegment{AB} \widecheck{f}
\xrightarrow[under]{over} \xleftrightharpoons{a} \xmapsto{f} \overset{!}{=} \underset{a}{b} \stackrel{?}{=} \not= \neq \notin
\mathbb{R} \mathcal{L} \mathfrak{g} \mathscr{F} \mathsf{A} \mathtt{x} \mathit{ff} \mathbf{v} \boldsymbol{\alpha} \mathrm{d} \mathsfit{a} \pmb{\mu}
\text{plain \textbf{bold \textit{both}} \textsf{s} \texttt{t} \textup{u} \textmd{m} \emph{e}} \verb|a b| 𝐀𝔸𝔄𝖠𝗔𝘈𝙰𝒜𝕬
\text{中文 한글 Привет ქართული हिन्दी Հայ ð} \varnothing \digamma \imath \KaTeX \LaTeX
\color{red} a \textcolor{#00aa88}{b} \colorbox{yellow}{c} \fcolorbox{red}{aqua}{d} \boxed{e} \fbox{f}
\cancel{a} \bcancel{bb} \xcancel{c} \text{\sout{d}} \phase{30} a_{\angl n} \angln
a \, b \! c \quad d \hspace{-2em} e \kern{3pt} f \mkern2mu g ~ h \allowbreak i \nobreak j \\[1em] k \pmod{n} \bmod 2
\phantom{a} \hphantom{b} \vphantom{c} \smash{d} \smash[b]{y} \mathllap{e} \mathrlap{f} \mathclap{g} \mathstrut
\raisebox{0.5em}{up} \vcenter{\hbox{$\frac a b$}} \rule[-1ex]{2em}{1ex} \rule{100em}{0.4pt} \vdots \ddots
\tiny a \small b \Large c \Huge d \scriptstyle e \displaystyle f \mathchoice{a}{b}{c}{d} \mathrel{x} \mathinner{y} \mathpunct{.}
\begin{pmatrix} a & b \\ c & d \end{pmatrix} \begin{Vmatrix} a \\ b \\ c \\ d \end{Vmatrix} \begin{smallmatrix} a \end{smallmatrix} \sum_{\substack{a \\ b}}
\begin{array}{l|c:r} a & b & c \\ \hline d & e & f \\ \hdashline g & h & i \end{array} \begin{cases} a & b \\ c & d \end{cases}
\begin{align} a &= b \\ c &= d \tag{x} \\ e &= f \nonumber \end{align}
\begin{gather*} a \\ b \end{gather*}
\begin{alignat}{2} a &= b & c &= d \end{alignat}
\begin{CD} A @>a>> B \\ @VbVV @AAcA \\ C @= D \end{CD}
\bra{a} \ket{b} \Braket{a | b} \Set{x | x > 0} \coloneqq \href{https://example.com}{x} E = mc^2 \tag{1}
\begin{bmatrix} ${'a \\\\ '.repeat(60)} \end{bmatrix}
\frac{broken
`
  .trim()
  .split('\n')
