<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="zh_CN" sourcelanguage="en">
<context>
    <name>AboutDialog</name>
    <message>
        <source>About Duiyi</source>
        <translation>关于 Duiyi</translation>
    </message>
    <message>
        <source>Version {number}</source>
        <translation>版本 {number}</translation>
    </message>
    <message>
        <source>Turn a Classical Chinese text and its translations into a checked glossary.</source>
        <translation>从文言典籍及其译文中整理出经过审订的术语表。</translation>
    </message>
    <message>
        <source>Credits</source>
        <translation>致谢</translation>
    </message>
    <message>
        <source>Dictionary senses, by its contributors, published by MDBG under the Creative Commons Attribution-ShareAlike licence (CC BY-SA 4.0).</source>
        <translation>词典释义，由其贡献者编写，MDBG 以知识共享“署名—相同方式共享”许可协议（CC BY-SA 4.0）发布。</translation>
    </message>
    <message>
        <source>Readings. MIT licence.</source>
        <translation>读音。MIT 许可协议。</translation>
    </message>
    <message>
        <source>Traditional and simplified characters. Apache licence 2.0.</source>
        <translation>繁简转换。Apache 许可协议 2.0。</translation>
    </message>
    <message>
        <source>The window, by The Qt Company. GNU LGPL version 3.</source>
        <translation>图形界面，由 The Qt Company 开发。GNU LGPL 第 3 版。</translation>
    </message>
    <message>
        <source>Also NumPy, SciPy, sqlite-utils, Snowball, pydivsufsort, lxml, openpyxl, XlsxWriter, python-docx, PDFium, HTTPX, platformdirs, Click and Rich.</source>
        <translation>另有 NumPy、SciPy、sqlite-utils、Snowball、pydivsufsort、lxml、openpyxl、XlsxWriter、python-docx、PDFium、HTTPX、platformdirs、Click 和 Rich。</translation>
    </message>
    <message>
        <source>The sample&apos;s text was set down from memory by a language model, and its three translations are model-written. Check an edition before citing it. Downloaded texts keep their own credits and licences.</source>
        <translation>示例的原文由语言模型凭记忆写出，三种译文也由模型撰写，引用前请核对可靠版本。下载的文本保留各自的署名和许可协议。中文界面同样由模型翻译。</translation>
    </message>
</context>
<context>
    <name>Align</name>
    <message>
        <source>&amp;Confirm</source>
        <translation>确认(&amp;C)</translation>
    </message>
    <message>
        <source>Confirm this link and go to the next</source>
        <translation>确认此句对并转到下一个</translation>
    </message>
    <message>
        <source>Confirm &amp;All up to Here</source>
        <translation>确认到此为止的全部句对(&amp;A)</translation>
    </message>
    <message>
        <source>Unconf&amp;irm</source>
        <translation>取消确认(&amp;I)</translation>
    </message>
    <message>
        <source>&amp;Merge with the Next Link</source>
        <translation>与下一句对合并(&amp;M)</translation>
    </message>
    <message>
        <source>Merge</source>
        <translation>合并</translation>
    </message>
    <message>
        <source>Merge with the Link &amp;Before</source>
        <translation>与上一句对合并(&amp;B)</translation>
    </message>
    <message>
        <source>&amp;Split the Link</source>
        <translation>拆分句对(&amp;S)</translation>
    </message>
    <message>
        <source>Split</source>
        <translation>拆分</translation>
    </message>
    <message>
        <source>Split the link between its sentences</source>
        <translation>在句与句之间拆分此句对</translation>
    </message>
    <message>
        <source>Sp&amp;lit a Sentence…</source>
        <translation>拆分句子(&amp;L)…</translation>
    </message>
    <message>
        <source>Split Sentence</source>
        <translation>拆分句子</translation>
    </message>
    <message>
        <source>Split the link at any place that you choose</source>
        <translation>在任选的位置拆分此句对</translation>
    </message>
    <message>
        <source>Move the First Sentence &amp;Up</source>
        <translation>首句上移(&amp;U)</translation>
    </message>
    <message>
        <source>Move Up</source>
        <translation>上移</translation>
    </message>
    <message>
        <source>Move the framed side&apos;s first sentence to the link above</source>
        <translation>把框选一侧的首句移到上一句对</translation>
    </message>
    <message>
        <source>Move the Last Sentence &amp;Down</source>
        <translation>末句下移(&amp;D)</translation>
    </message>
    <message>
        <source>Move Down</source>
        <translation>下移</translation>
    </message>
    <message>
        <source>Move the framed side&apos;s last sentence to the link below</source>
        <translation>把框选一侧的末句移到下一句对</translation>
    </message>
    <message>
        <source>Corr&amp;ect the Text</source>
        <translation>校改文本(&amp;E)</translation>
    </message>
    <message>
        <source>Correct</source>
        <translation>校改</translation>
    </message>
    <message>
        <source>&amp;Realign by Words</source>
        <translation>按词语重新对齐(&amp;R)</translation>
    </message>
    <message>
        <source>Realign</source>
        <translation>重新对齐</translation>
    </message>
    <message>
        <source>Align this chapter again, keeping the confirmed links</source>
        <translation>重新对齐本篇，保留已确认的句对</translation>
    </message>
    <message>
        <source>Realign by S&amp;hared Characters</source>
        <translation>按共有汉字重新对齐(&amp;H)</translation>
    </message>
    <message>
        <source>Realign by Len&amp;gth</source>
        <translation>按句长重新对齐(&amp;G)</translation>
    </message>
    <message>
        <source>Align Ne&amp;w Translations</source>
        <translation>对齐新译文(&amp;W)</translation>
    </message>
    <message>
        <source>Align Now</source>
        <translation>立即对齐</translation>
    </message>
    <message>
        <source>&amp;Next Doubtful Link</source>
        <translation>下一个可疑句对(&amp;N)</translation>
    </message>
    <message>
        <source>Next Doubtful</source>
        <translation>下一可疑处</translation>
    </message>
    <message>
        <source>Pre&amp;vious Doubtful Link</source>
        <translation>上一个可疑句对(&amp;V)</translation>
    </message>
    <message>
        <source>Next Uncon&amp;firmed Link</source>
        <translation>下一个未确认句对(&amp;F)</translation>
    </message>
    <message>
        <source>Ne&amp;xt Chapter</source>
        <translation>下一篇(&amp;X)</translation>
    </message>
    <message>
        <source>Previ&amp;ous Chapter</source>
        <translation>上一篇(&amp;O)</translation>
    </message>
    <message>
        <source>Next &amp;Translation</source>
        <translation>下一种译文(&amp;T)</translation>
    </message>
    <message>
        <source>Show the &amp;Passage in Read</source>
        <translation>在“阅读”中显示此文段(&amp;P)</translation>
    </message>
</context>
<context>
    <name>AlignWorkspace</name>
    <message>
        <source>Links</source>
        <translation>句对</translation>
    </message>
    <message>
        <source>This translation has no doubtful links.</source>
        <translation>此译文没有可疑句对。</translation>
    </message>
    <message>
        <source>Every link of this translation is confirmed.</source>
        <translation>此译文的句对已全部确认。</translation>
    </message>
    <message>
        <source>Nothing to align yet</source>
        <translation>尚无可对齐的内容</translation>
    </message>
    <message>
        <source>Import a Chinese text and a translation of it.</source>
        <translation>请导入中文原文及其译文。</translation>
    </message>
    <message>
        <source>This chapter has no translation</source>
        <translation>本篇没有译文</translation>
    </message>
    <message>
        <source>Import one, and Duiyi will link its sentences to the source&apos;s.</source>
        <translation>导入译文后，Duiyi 会将它与原文逐句对齐。</translation>
    </message>
    <message>
        <source>{name} is not aligned yet</source>
        <translation>{name} 尚未对齐</translation>
    </message>
    <message>
        <source>Duiyi links its sentences to the source&apos;s. You check the doubtful ones.</source>
        <translation>Duiyi 会将它与原文逐句对齐，您只需核对可疑之处。</translation>
    </message>
    <message>
        <source>Realigned. Changed links: {count:,}. Their terms are out of date until you analyse again; your decisions are kept.</source>
        <translation>已重新对齐，{count:,} 个句对有变动。其中的术语需重新分析才会更新；您的判定均予保留。</translation>
    </message>
    <message>
        <source>Realigned. No link has changed.</source>
        <translation>已重新对齐，句对没有变动。</translation>
    </message>
    <message>
        <source>Realigning {chapter}</source>
        <translation>正在重新对齐 {chapter}</translation>
    </message>
    <message>
        <source>Aligning the texts</source>
        <translation>正在对齐文本</translation>
    </message>
</context>
<context>
    <name>Analysing</name>
    <message>
        <source>Analysing the texts</source>
        <translation>正在分析文本</translation>
    </message>
    <message>
        <source>Preparing the sample</source>
        <translation>正在准备示例</translation>
    </message>
    <message>
        <source>The analysis is done. Terms: {terms:,}. Candidates: {candidates:,}.</source>
        <translation>分析完成：术语 {terms:,} 个，候选词 {candidates:,} 个。</translation>
    </message>
    <message>
        <source>Not in the text ({count:,}): {terms}</source>
        <translation>文中未见（{count:,} 个）：{terms}</translation>
    </message>
</context>
<context>
    <name>AnalyzeDialog</name>
    <message>
        <source>Analyse</source>
        <translation>分析</translation>
    </message>
    <message>
        <source>&amp;Find terms in the text</source>
        <translation>从文本中查找术语(&amp;F)</translation>
    </message>
    <message>
        <source>at most </source>
        <translation>至多 </translation>
    </message>
    <message>
        <source>as many as are likely</source>
        <translation>自动决定</translation>
    </message>
    <message>
        <source>The most terms to find</source>
        <translation>查找术语的数量上限</translation>
    </message>
    <message>
        <source>One term a line, in either script</source>
        <translation>每行一个术语，繁简均可</translation>
    </message>
    <message>
        <source>Your term list</source>
        <translation>您的术语清单</translation>
    </message>
    <message>
        <source>Add from a File…</source>
        <translation>从文件添加…</translation>
    </message>
    <message>
        <source>Duiyi aligns new translations, then ranks each term&apos;s equivalents. You can go on reading meanwhile. Your decisions and confirmed links are kept.</source>
        <translation>Duiyi 会先对齐新译文，再为各术语的对应词排序。其间您可以继续阅读。您的判定和已确认的句对均予保留。</translation>
    </message>
    <message>
        <source>Terms</source>
        <translation>术语</translation>
    </message>
    <message>
        <source>Always look for these:</source>
        <translation>始终查找以下术语：</translation>
    </message>
    <message>
        <source>Method</source>
        <translation>方法</translation>
    </message>
    <message>
        <source>&amp;Ranked (recommended)</source>
        <translation>综合排序（推荐）(&amp;R)</translation>
    </message>
    <message>
        <source>Weighs word alignment, readings, the dictionary and your decisions.</source>
        <translation>综合考量词语对齐、读音、词典和您的判定。</translation>
    </message>
    <message>
        <source>&amp;Multi-equivalent</source>
        <translation>多对应词(&amp;M)</translation>
    </message>
    <message>
        <source>Co-occurring words, extended into phrases, and romanised names.</source>
        <translation>将共现词扩展为短语，并识别音译专名。</translation>
    </message>
    <message>
        <source>&amp;Graded lexicon</source>
        <translation>分级词表(&amp;G)</translation>
    </message>
    <message>
        <source>Pairs of words in four levels of confidence.</source>
        <translation>按置信度将词对分为四级。</translation>
    </message>
    <message>
        <source>List some terms, or let Duiyi find them.</source>
        <translation>请列出术语，或让 Duiyi 自动查找。</translation>
    </message>
    <message>
        <source>Term List</source>
        <translation>术语清单</translation>
    </message>
    <message>
        <source>There is nothing to analyse yet. Import some texts first.</source>
        <translation>尚无可分析的内容，请先导入文本。</translation>
    </message>
</context>
<context>
    <name>Asides</name>
    <message>
        <source>Commentary</source>
        <translation>注疏</translation>
    </message>
    <message>
        <source>Footnotes</source>
        <translation>脚注</translation>
    </message>
    <message>
        <source>Verse and paragraph numbers</source>
        <translation>节号与段号</translation>
    </message>
    <message>
        <source>Running heads and menus</source>
        <translation>书眉与菜单</translation>
    </message>
    <message>
        <source>Line wrapping and spacing</source>
        <translation>断行与字间空格</translation>
    </message>
    <message>
        <source>Front and back matter</source>
        <translation>正文前后的附文</translation>
    </message>
    <message>
        <source>Stands after</source>
        <translation>位于此文之后</translation>
    </message>
    <message>
        <source>From</source>
        <translation>出处</translation>
    </message>
    <message>
        <source>Note</source>
        <translation>注释</translation>
    </message>
    <message>
        <source>Page {number}</source>
        <translation>第 {number} 页</translation>
    </message>
    <message>
        <source>Folio {number}</source>
        <translation>叶 {number}</translation>
    </message>
    <message>
        <source>Verse {number}</source>
        <translation>第 {number} 节</translation>
    </message>
    <message>
        <source>Paragraph {number}</source>
        <translation>第 {number} 段</translation>
    </message>
    <message>
        <source>Number</source>
        <translation>编号</translation>
    </message>
    <message>
        <source>Starts with</source>
        <translation>起首文字</translation>
    </message>
    <message>
        <source>File</source>
        <translation>文件</translation>
    </message>
    <message>
        <source>Taken for</source>
        <translation>视为</translation>
    </message>
    <message>
        <source>Words</source>
        <translation>文字</translation>
    </message>
    <message>
        <source>Source</source>
        <translation>原文</translation>
    </message>
</context>
<context>
    <name>BackupsDialog</name>
    <message>
        <source>Backups of {project}</source>
        <translation>{project} 的备份</translation>
    </message>
    <message>
        <source>Backups</source>
        <translation>备份</translation>
    </message>
    <message>
        <source>Made</source>
        <translation>备份时间</translation>
    </message>
    <message>
        <source>Size</source>
        <translation>大小</translation>
    </message>
    <message>
        <source>Back Up Now</source>
        <translation>立即备份</translation>
    </message>
    <message>
        <source>Show the Folder</source>
        <translation>显示文件夹</translation>
    </message>
    <message>
        <source>Restore…</source>
        <translation>恢复…</translation>
    </message>
    <message>
        <source>While you work, Duiyi copies the project about every quarter of an hour into a folder beside it. It keeps the latest five copies, and one for each of the last seven days of work.</source>
        <translation>工作期间，Duiyi 约每 15 分钟将项目备份到它旁边的文件夹。除最新的五份外，最近使用过的七天也各保留一份。</translation>
    </message>
    <message>
        <source>There are no backups yet.</source>
        <translation>尚无备份。</translation>
    </message>
    <message>
        <source>Backing up</source>
        <translation>正在备份</translation>
    </message>
    <message>
        <source>Go back to {time}?</source>
        <translation>要恢复到 {time} 吗？</translation>
    </message>
    <message>
        <source>The project as it is now is kept as a further copy, so nothing is lost.</source>
        <translation>项目的现状会另存一份备份，不会丢失任何内容。</translation>
    </message>
    <message>
        <source>Restore</source>
        <translation>恢复</translation>
    </message>
    <message>
        <source>Restoring…</source>
        <translation>正在恢复…</translation>
    </message>
    <message>
        <source>The backup of {time} has been restored.</source>
        <translation>已恢复 {time} 的备份。</translation>
    </message>
</context>
<context>
    <name>Banner</name>
    <message>
        <source>Dismiss</source>
        <translation>关闭提示</translation>
    </message>
</context>
<context>
    <name>BookmarkList</name>
    <message>
        <source>Press {keys} to mark the row that you are reading.</source>
        <translation>按 {keys} 可为正在阅读的一行添加书签。</translation>
    </message>
    <message>
        <source>No bookmarks</source>
        <translation>没有书签</translation>
    </message>
    <message>
        <source>Bookmarks</source>
        <translation>书签</translation>
    </message>
    <message>
        <source>Edit Note…</source>
        <translation>编辑备注…</translation>
    </message>
    <message>
        <source>Remove Bookmark</source>
        <translation>移除书签</translation>
    </message>
    <message>
        <source>Remove this bookmark and its note?</source>
        <translation>移除此书签及其备注？</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>移除</translation>
    </message>
    <message>
        <source>Bookmark</source>
        <translation>书签</translation>
    </message>
    <message>
        <source>Note</source>
        <translation>备注</translation>
    </message>
</context>
<context>
    <name>BoundaryDialog</name>
    <message>
        <source>Mend Boundary</source>
        <translation>修正边界</translation>
    </message>
    <message>
        <source>Longer and shorter forms</source>
        <translation>更长和更短的形式</translation>
    </message>
    <message>
        <source>Term</source>
        <translation>术语</translation>
    </message>
    <message>
        <source>Occurrences</source>
        <translation>出现次数</translation>
    </message>
    <message>
        <source>Context</source>
        <translation>上下文</translation>
    </message>
    <message>
        <source>Or type the term</source>
        <translation>或输入术语</translation>
    </message>
    <message>
        <source>Mend</source>
        <translation>修正</translation>
    </message>
    <message>
        <source>{term} occurs {count:,} times. It will be dismissed, and the form that you choose takes its entry, and the accepted equivalents of the places that they share.</source>
        <translation>{term} 出现 {count:,} 次。它将被排除，所选形式将继承其词条，以及两者共同出现处已采纳的对应词。</translation>
    </message>
</context>
<context>
    <name>BulkDialog</name>
    <message>
        <source>Accept Above a Score</source>
        <translation>按得分批量采纳</translation>
    </message>
    <message>
        <source>&amp;Score of at least</source>
        <translation>得分不低于(&amp;S)</translation>
    </message>
    <message>
        <source>Accept</source>
        <translation>采纳</translation>
    </message>
    <message>
        <source>These are the undecided proposals for the terms in your list, the least sure first. Untick any that you doubt. One Undo takes them all back.</source>
        <translation>以下是列表中各术语的待定推荐词，把握最小的排在最前。如有疑问，请取消勾选。撤销一次即可全部撤回。</translation>
    </message>
    <message>
        <source>Gathering proposals</source>
        <translation>正在汇集推荐词</translation>
    </message>
    <message>
        <source>Equivalents accepted: {count:,}</source>
        <translation>已采纳 {count:,} 个对应词</translation>
    </message>
    <message>
        <source>Accepting</source>
        <translation>正在采纳</translation>
    </message>
    <message>
        <source>Proposals to accept</source>
        <translation>将采纳的推荐词</translation>
    </message>
    <message>
        <source>Equivalents: {pairs:,} · Terms: {terms:,}</source>
        <translation>对应词 {pairs:,} 个 · 术语 {terms:,} 个</translation>
    </message>
</context>
<context>
    <name>ChapterCommands</name>
    <message>
        <source>&amp;Also in the other chapters that have this credit ({count:,})</source>
        <translation>同时用于版本说明相同的其他 {count:,} 篇(&amp;A)</translation>
    </message>
    <message>
        <source>Edit Credit</source>
        <translation>编辑版本说明</translation>
    </message>
    <message>
        <source>The edition, as citations should name it</source>
        <translation>书证中应注明的版本</translation>
    </message>
    <message>
        <source>Rename Chapter</source>
        <translation>重命名篇章</translation>
    </message>
    <message>
        <source>Title</source>
        <translation>篇名</translation>
    </message>
    <message>
        <source>Rename Translation</source>
        <translation>重命名译文</translation>
    </message>
    <message>
        <source>Name, in every chapter</source>
        <translation>名称（用于所有篇章）</translation>
    </message>
    <message>
        <source>“{name}” was removed. Edit &gt; Undo brings it back.</source>
        <translation>已移除“{name}”。可用“编辑 &gt; 撤销”找回。</translation>
    </message>
</context>
<context>
    <name>ChapterExportDialog</name>
    <message>
        <source>Save Chapter Side by Side</source>
        <translation>保存本篇对照本</translation>
    </message>
    <message>
        <source>Translations</source>
        <translation>译本</translation>
    </message>
    <message>
        <source>&amp;Commentary and footnotes</source>
        <translation>注疏与脚注(&amp;C)</translation>
    </message>
    <message>
        <source>&amp;Readers&apos; own notes</source>
        <translation>读者自己的笔记(&amp;R)</translation>
    </message>
    <message>
        <source>Word document</source>
        <translation>Word 文件</translation>
    </message>
    <message>
        <source>PDF document</source>
        <translation>PDF 文件</translation>
    </message>
    <message>
        <source>Format</source>
        <translation>格式</translation>
    </message>
    <message>
        <source>&amp;Save…</source>
        <translation>保存(&amp;S)…</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>取消</translation>
    </message>
    <message>
        <source>The chapter was saved as {name}.</source>
        <translation>本篇已保存为 {name}。</translation>
    </message>
    <message>
        <source>Saving the chapter</source>
        <translation>正在保存本篇</translation>
    </message>
</context>
<context>
    <name>ChapterTree</name>
    <message>
        <source>Chapters</source>
        <translation>篇目</translation>
    </message>
    <message>
        <source>No translation</source>
        <translation>无译文</translation>
    </message>
</context>
<context>
    <name>ChartPage</name>
    <message>
        <source>Passages</source>
        <translation>文段</translation>
    </message>
    <message>
        <source>Grouping</source>
        <translation>分组方式</translation>
    </message>
    <message>
        <source>Translator</source>
        <translation>译者</translation>
    </message>
    <message>
        <source>By translator</source>
        <translation>按译者</translation>
    </message>
    <message>
        <source>By chapter</source>
        <translation>按篇章</translation>
    </message>
    <message>
        <source>Chart how a term is rendered</source>
        <translation>用图表查看术语的译法</translation>
    </message>
    <message>
        <source>Type a Chinese word or a name in the search field, or select one in the text.</source>
        <translation>在搜索框中输入中文词语或专名，或在文中选取。</translation>
    </message>
    <message>
        <source>The first look-up takes longest. {percent}% done.</source>
        <translation>首次查询耗时最长，已完成 {percent}%。</translation>
    </message>
    <message>
        <source>Studying the translations</source>
        <translation>正在分析译文</translation>
    </message>
    <message>
        <source>No steady rendering of {term} was found</source>
        <translation>未找到“{term}”的固定译法</translation>
    </message>
    <message>
        <source>The concordance has its passages.</source>
        <translation>可在“检索”中查看相关文段。</translation>
    </message>
    <message>
        <source>All translators</source>
        <translation>所有译者</translation>
    </message>
    <message>
        <source>Renderings of {term}</source>
        <translation>“{term}”的译法</translation>
    </message>
    <message>
        <source>None in these chapters</source>
        <translation>这些篇中没有</translation>
    </message>
    <message>
        <source>Others</source>
        <translation>其他</translation>
    </message>
    <message>
        <source>PNG picture</source>
        <translation>PNG 图片</translation>
    </message>
    <message>
        <source>SVG drawing</source>
        <translation>SVG 矢量图</translation>
    </message>
    <message>
        <source>Save Chart</source>
        <translation>保存图表</translation>
    </message>
    <message>
        <source>{title}, in chapters {scope}</source>
        <translation>{title}（范围：{scope}）</translation>
    </message>
    <message>
        <source>The chart was saved as {name}.</source>
        <translation>图表已保存为 {name}。</translation>
    </message>
    <message>
        <source>Saving the chart</source>
        <translation>正在保存图表</translation>
    </message>
</context>
<context>
    <name>ChartView</name>
    <message>
        <source>Chart</source>
        <translation>图表</translation>
    </message>
</context>
<context>
    <name>Citation</name>
    <message>
        <source>{text} (tr. {name})</source>
        <translation>{text}（{name} 译）</translation>
    </message>
    <message>
        <source>Text</source>
        <translation>原文</translation>
    </message>
</context>
<context>
    <name>CitationsDialog</name>
    <message>
        <source>Citations for {term}</source>
        <translation>“{term}”的书证</translation>
    </message>
    <message>
        <source>Passages to show</source>
        <translation>要显示的文段</translation>
    </message>
    <message>
        <source>All of the sense&apos;s passages</source>
        <translation>此义项的全部文段</translation>
    </message>
    <message>
        <source>Those chosen</source>
        <translation>已选文段</translation>
    </message>
    <message>
        <source>Passages</source>
        <translation>文段</translation>
    </message>
    <message>
        <source>Space or a double click cites a passage, or takes it back.</source>
        <translation>按空格键或双击可将文段选为书证，再次操作则取消。</translation>
    </message>
    <message>
        <source>Source</source>
        <translation>原文</translation>
    </message>
    <message>
        <source>Translation</source>
        <translation>译文</translation>
    </message>
    <message>
        <source>Where</source>
        <translation>出处</translation>
    </message>
    <message>
        <source>Cited</source>
        <translation>已引用</translation>
    </message>
    <message>
        <source>Take Back</source>
        <translation>取消引用</translation>
    </message>
    <message>
        <source>Cite</source>
        <translation>引用</translation>
    </message>
    <message>
        <source>Passages: {count:,} · chosen: {chosen}</source>
        <translation>文段：{count:,} · 已选：{chosen}</translation>
    </message>
</context>
<context>
    <name>Commands</name>
    <message>
        <source>Drop one project to open it, or texts to import them.</source>
        <translation>拖入一个项目即可打开，拖入文本即可导入。</translation>
    </message>
    <message>
        <source>Open Project</source>
        <translation>打开项目</translation>
    </message>
    <message>
        <source>Restore a Backup…</source>
        <translation>从备份恢复…</translation>
    </message>
</context>
<context>
    <name>ComparePage</name>
    <message>
        <source>Terms by translator</source>
        <translation>各家术语译法</translation>
    </message>
    <message>
        <source>Passages</source>
        <translation>文段</translation>
    </message>
    <message>
        <source>This chapter</source>
        <translation>本篇</translation>
    </message>
    <message>
        <source>All chapters</source>
        <translation>所有篇</translation>
    </message>
    <message>
        <source>Chapters</source>
        <translation>篇目</translation>
    </message>
    <message>
        <source>All kinds</source>
        <translation>全部类别</translation>
    </message>
    <message>
        <source>Kind</source>
        <translation>类别</translation>
    </message>
    <message>
        <source>They differ</source>
        <translation>译法不同</translation>
    </message>
    <message>
        <source>Copy</source>
        <translation>复制</translation>
    </message>
    <message>
        <source>Save…</source>
        <translation>保存…</translation>
    </message>
    <message>
        <source>Counting… {percent}%</source>
        <translation>正在统计… {percent}%</translation>
    </message>
    <message>
        <source>Terms: {count:,}. They differ over {differ:,}.</source>
        <translation>术语 {count:,} 个，其中 {differ:,} 个译法不同。</translation>
    </message>
    <message>
        <source>Terms: {count:,}. No two translations into one language to compare.</source>
        <translation>术语 {count:,} 个。没有两个同语种的译本可供比较。</translation>
    </message>
    <message>
        <source>Choose another chapter or all chapters, or show a column in Layout.</source>
        <translation>请另选一篇或全部篇章，或在“布局”中显示一栏。</translation>
    </message>
    <message>
        <source>No translation to compare here</source>
        <translation>此处没有可比较的译本</translation>
    </message>
    <message>
        <source>Analyse the project to find its terms and their renderings.</source>
        <translation>分析项目，以找出术语及其译法。</translation>
    </message>
    <message>
        <source>No translated terms here</source>
        <translation>此处没有已译的术语</translation>
    </message>
    <message>
        <source>Only translators into the same language are compared.</source>
        <translation>只比较同一语种的译者。</translation>
    </message>
    <message>
        <source>No term passes these filters</source>
        <translation>没有符合筛选条件的术语</translation>
    </message>
    <message>
        <source>{title} by translator</source>
        <translation>{title} 各家译法</translation>
    </message>
</context>
<context>
    <name>ComparisonModel</name>
    <message>
        <source>Same</source>
        <translation>相同</translation>
    </message>
    <message>
        <source>Form only</source>
        <translation>仅形式不同</translation>
    </message>
    <message>
        <source>In part</source>
        <translation>部分不同</translation>
    </message>
    <message>
        <source>Differ</source>
        <translation>不同</translation>
    </message>
    <message>
        <source>Term</source>
        <translation>术语</translation>
    </message>
    <message>
        <source>Count</source>
        <translation>次数</translation>
    </message>
    <message>
        <source>Difference</source>
        <translation>异同</translation>
    </message>
    <message>
        <source>no rendering ({count:,})</source>
        <translation>无译法（{count:,}）</translation>
    </message>
</context>
<context>
    <name>ConcordancePage</name>
    <message>
        <source>Concordance</source>
        <translation>检索</translation>
    </message>
    <message>
        <source>The current passage</source>
        <translation>当前文段</translation>
    </message>
    <message>
        <source>What to list</source>
        <translation>列出的内容</translation>
    </message>
    <message>
        <source>Order</source>
        <translation>排序</translation>
    </message>
    <message>
        <source>Translation beside the source</source>
        <translation>与原文对照的译文</translation>
    </message>
    <message>
        <source>In the order of the text</source>
        <translation>按原文顺序</translation>
    </message>
    <message>
        <source>By left context</source>
        <translation>按上文</translation>
    </message>
    <message>
        <source>By right context</source>
        <translation>按下文</translation>
    </message>
    <message>
        <source>Nothing found for “{query}”</source>
        <translation>未找到“{query}”</translation>
    </message>
    <message>
        <source>Try fewer words, or end a word with * to allow any ending.</source>
        <translation>请减少词语，或在词尾加 * 以匹配任意词尾。</translation>
    </message>
    <message>
        <source>Search the source and its translations</source>
        <translation>检索原文及其译文</translation>
    </message>
    <message>
        <source>Type Chinese in either script, a romanised name, or a translator&apos;s words. 項羽, 项羽, Xiang Yu and Hsiang Yü find the same passages.</source>
        <translation>可输入繁体或简体中文、专名的拼音，或译文中的词语。項羽、项羽、Xiang Yu 和 Hsiang Yü 找到的文段相同。</translation>
    </message>
    <message>
        <source>This search cannot be made</source>
        <translation>无法进行此检索</translation>
    </message>
    <message>
        <source>Searching…</source>
        <translation>正在检索…</translation>
    </message>
    <message>
        <source>“{words}” in notes ({count})</source>
        <translation>注释中的“{words}”（{count}）</translation>
    </message>
    <message>
        <source>{words} in the source ({count})</source>
        <translation>原文中的“{words}”（{count}）</translation>
    </message>
    <message>
        <source>“{words}” in translations ({count})</source>
        <translation>译文中的“{words}”（{count}）</translation>
    </message>
    <message>
        <source>Chapters: {count}</source>
        <translation>篇数：{count}</translation>
    </message>
    <message>
        <source>None in these chapters</source>
        <translation>这些篇中没有</translation>
    </message>
    <message>
        <source>Chapter</source>
        <translation>篇章</translation>
    </message>
    <message>
        <source>Before</source>
        <translation>上文</translation>
    </message>
    <message>
        <source>Match and after</source>
        <translation>检索词及下文</translation>
    </message>
    <message>
        <source>Translator</source>
        <translation>译者</translation>
    </message>
    <message>
        <source>Note by</source>
        <translation>注者</translation>
    </message>
    <message>
        <source>Source</source>
        <translation>原文</translation>
    </message>
</context>
<context>
    <name>ConfidenceStrip</name>
    <message>
        <source>Confidence along the chapter</source>
        <translation>全篇的置信度</translation>
    </message>
    <message>
        <source>The chapter from start to end. Tall bars are doubtful links;
confirmed links lie below the line. Click to go there.</source>
        <translation>本篇从头到尾的概览。高的竖条是可疑句对；
已确认的句对在横线下方。单击即可前往。</translation>
    </message>
</context>
<context>
    <name>CorrectionField</name>
    <message>
        <source>Corrected text</source>
        <translation>校改后的文本</translation>
    </message>
</context>
<context>
    <name>CrashReporter</name>
    <message>
        <source>Your decisions are saved, and you can go on working.</source>
        <translation>您的判定已保存，可以继续工作。</translation>
    </message>
    <message>
        <source>If you report this, please send the log: {path}</source>
        <translation>如要报告此问题，请附上日志：{path}</translation>
    </message>
    <message>
        <source>Something went wrong in Duiyi.</source>
        <translation>Duiyi 出现了错误。</translation>
    </message>
    <message>
        <source>Open the Log</source>
        <translation>打开日志</translation>
    </message>
    <message>
        <source>Go On</source>
        <translation>继续</translation>
    </message>
</context>
<context>
    <name>Deciding</name>
    <message>
        <source>Looking for {term}</source>
        <translation>正在查找“{term}”</translation>
    </message>
    <message>
        <source>Nothing in this list is left to decide.</source>
        <translation>此列表中已没有待定项。</translation>
    </message>
    <message>
        <source>Your wording is accepted for {term}, in place of “{old}”.</source>
        <translation>已采纳您为“{term}”拟定的对应词，取代“{old}”。</translation>
    </message>
    <message>
        <source>Edit Equivalent</source>
        <translation>编辑对应词</translation>
    </message>
    <message>
        <source>Accept</source>
        <translation>采纳</translation>
    </message>
    <message>
        <source>Type an equivalent of {term}. You can also select its words in a passage.</source>
        <translation>请输入“{term}”的对应词，也可以在文段中选取。</translation>
    </message>
    <message>
        <source>Add Equivalent</source>
        <translation>添加对应词</translation>
    </message>
    <message>
        <source>Type a term in either script. Duiyi finds how the translators render it.</source>
        <translation>请输入术语，繁简均可。Duiyi 会查找各位译者的译法。</translation>
    </message>
    <message>
        <source>Add Term</source>
        <translation>添加术语</translation>
    </message>
    <message>
        <source>Add</source>
        <translation>添加</translation>
    </message>
    <message>
        <source>{term} has been added.</source>
        <translation>已添加“{term}”。</translation>
    </message>
    <message>
        <source>Show It</source>
        <translation>显示</translation>
    </message>
</context>
<context>
    <name>Dialog</name>
    <message>
        <source>Cancel</source>
        <translation>取消</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>关闭</translation>
    </message>
</context>
<context>
    <name>DictionaryMenu</name>
    <message>
        <source>“{words}” in {dictionary}</source>
        <translation>在 {dictionary} 中查“{words}”</translation>
    </message>
</context>
<context>
    <name>DismissDialog</name>
    <message>
        <source>Take Terms Back</source>
        <translation>恢复术语</translation>
    </message>
    <message>
        <source>Dismiss Terms</source>
        <translation>排除术语</translation>
    </message>
    <message>
        <source>Term</source>
        <translation>术语</translation>
    </message>
    <message>
        <source>Frequency</source>
        <translation>频次</translation>
    </message>
    <message>
        <source>Best equivalent</source>
        <translation>最佳对应词</translation>
    </message>
    <message>
        <source>Accepted</source>
        <translation>已采纳</translation>
    </message>
    <message>
        <source>Tick All</source>
        <translation>全选</translation>
    </message>
    <message>
        <source>Terms with an accepted equivalent are not dismissed unasked</source>
        <translation>已有采纳对应词的术语须单独勾选才会排除</translation>
    </message>
    <message>
        <source>These are the terms now listed. Tick with Space or a click.</source>
        <translation>以下是当前列出的术语。按空格键或单击以勾选。</translation>
    </message>
    <message>
        <source>{count:,} ticked</source>
        <translation>已勾选 {count:,} 个</translation>
    </message>
</context>
<context>
    <name>Editions</name>
    <message>
        <source>Like texts that the project has</source>
        <translation>与项目中已有文本相近</translation>
    </message>
    <message>
        <source>New text</source>
        <translation>新文本</translation>
    </message>
    <message>
        <source>What it is</source>
        <translation>判断</translation>
    </message>
    <message>
        <source>Action</source>
        <translation>处理</translation>
    </message>
    <message>
        <source>Action for the selected texts</source>
        <translation>对所选文本的处理</translation>
    </message>
    <message>
        <source>For the selected:</source>
        <translation>对所选项：</translation>
    </message>
    <message>
        <source>An edition of {known}</source>
        <translation>{known} 的另一版本</translation>
    </message>
    <message>
        <source>Perhaps an edition of {known}</source>
        <translation>可能是 {known} 的另一版本</translation>
    </message>
    <message>
        <source>An unpunctuated edition of {known}</source>
        <translation>{known} 的无标点版本</translation>
    </message>
    <message>
        <source>The text of {known}, divided differently</source>
        <translation>即 {known} 的文本，但分篇不同</translation>
    </message>
    <message>
        <source>Overlaps {known}</source>
        <translation>与 {known} 有重叠</translation>
    </message>
    <message>
        <source>Mostly a part of {known}</source>
        <translation>大体是 {known} 的一部分</translation>
    </message>
    <message>
        <source>Holds most of {known}, and more</source>
        <translation>包含 {known} 的大部分，另有其他内容</translation>
    </message>
    <message>
        <source>Shares much with {known}</source>
        <translation>与 {known} 多有相同</translation>
    </message>
    <message>
        <source>Translates another passage than {known}</source>
        <translation>与 {known} 所译段落不同</translation>
    </message>
    <message>
        <source>Has the name of {known}, but another text</source>
        <translation>与 {known} 同名，但文本不同</translation>
    </message>
    <message>
        <source>Replace the old</source>
        <translation>替换旧文本</translation>
    </message>
    <message>
        <source>Join the two</source>
        <translation>合为一篇译文</translation>
    </message>
    <message>
        <source>Add as a separate text</source>
        <translation>另行添加</translation>
    </message>
    <message>
        <source>Leave out</source>
        <translation>不导入</translation>
    </message>
    <message>
        <source>In doubt, so please check: {count:,}.</source>
        <translation>有 {count:,} 项无法确定，请核对。</translation>
    </message>
    <message>
        <source>What a separate text shares with another is counted twice.</source>
        <translation>另行添加的文本与其他文本相同的部分会重复计数。</translation>
    </message>
    <message>
        <source>A joined edition adds its notes and page numbers to your text.</source>
        <translation>合并的版本会把注释和页码加到现有文本上。</translation>
    </message>
    <message>
        <source>A chapter that is left out takes its translations with it.</source>
        <translation>不导入某篇时，随附的译文也不导入。</translation>
    </message>
    <message>
        <source>Where a source is left out, its translations join the project&apos;s.</source>
        <translation>原文不导入时，其译文会加入项目中已有的篇。</translation>
    </message>
    <message>
        <source>Pieces of your work that cannot be carried across: {count:,}.</source>
        <translation>您的工作中有 {count:,} 项无法转入新版本。</translation>
    </message>
    <message>
        <source>They are listed afterwards.</source>
        <translation>导入后会逐项列出。</translation>
    </message>
    <message>
        <source>All your corrections, links and notes will be carried across.</source>
        <translation>您的校改、句对和笔记都会转入新版本。</translation>
    </message>
</context>
<context>
    <name>Entries</name>
    <message>
        <source>new term</source>
        <translation>新术语</translation>
    </message>
    <message>
        <source>spelling</source>
        <translation>拼写</translation>
    </message>
    <message>
        <source>other name</source>
        <translation>别名</translation>
    </message>
    <message>
        <source>see also</source>
        <translation>参见</translation>
    </message>
    <message>
        <source>kind</source>
        <translation>类别</translation>
    </message>
    <message>
        <source>reading</source>
        <translation>读音</translation>
    </message>
</context>
<context>
    <name>EntriesDialog</name>
    <message>
        <source>Import a Glossary</source>
        <translation>导入术语表</translation>
    </message>
    <message>
        <source>An export, edited or not, or your own table or list</source>
        <translation>导出的文件（可经编辑），或您自己的表格、词表</translation>
    </message>
    <message>
        <source>Glossary file</source>
        <translation>术语表</translation>
    </message>
    <message>
        <source>Choose…</source>
        <translation>选择…</translation>
    </message>
    <message>
        <source>Term</source>
        <translation>术语</translation>
    </message>
    <message>
        <source>Equivalent or part</source>
        <translation>对应词或项目</translation>
    </message>
    <message>
        <source>In the project</source>
        <translation>项目中</translation>
    </message>
    <message>
        <source>In the file</source>
        <translation>文件中</translation>
    </message>
    <message>
        <source>Conflicts</source>
        <translation>冲突</translation>
    </message>
    <message>
        <source>Changes</source>
        <translation>改动</translation>
    </message>
    <message>
        <source>Additions</source>
        <translation>新增</translation>
    </message>
    <message>
        <source>Not in the file</source>
        <translation>文件中没有</translation>
    </message>
    <message>
        <source>What was left out</source>
        <translation>略去的内容</translation>
    </message>
    <message>
        <source>Stopped. Nothing was imported.</source>
        <translation>已停止，未导入任何内容。</translation>
    </message>
    <message>
        <source>Comparing…</source>
        <translation>正在比较…</translation>
    </message>
    <message>
        <source>The file&apos;s entries are added to the project. A deleted row or an emptied cell removes nothing, and one Undo reverses the import.</source>
        <translation>文件中的词条将加入项目。删去的行或清空的单元格不会移除任何内容；撤销一次即可还原。</translation>
    </message>
    <message>
        <source>What the import would do</source>
        <translation>导入将带来的变化</translation>
    </message>
    <message>
        <source>These stay. To remove one, reject or edit it in Duiyi.</source>
        <translation>这些内容将保留。如需移除，请在对译中否决或编辑。</translation>
    </message>
    <message>
        <source>Import</source>
        <translation>导入</translation>
    </message>
    <message>
        <source>Click the side to keep, or press Left or Right.</source>
        <translation>单击要保留的一方，或按左、右方向键。</translation>
    </message>
    <message>
        <source>All from the Project</source>
        <translation>全部依项目</translation>
    </message>
    <message>
        <source>All from the File</source>
        <translation>全部依文件</translation>
    </message>
    <message>
        <source>Choose a Glossary</source>
        <translation>选择术语表</translation>
    </message>
    <message>
        <source>Conflicts ({count:,})</source>
        <translation>冲突（{count:,}）</translation>
    </message>
    <message>
        <source>Changes ({count:,})</source>
        <translation>改动（{count:,}）</translation>
    </message>
    <message>
        <source>Additions ({count:,})</source>
        <translation>新增（{count:,}）</translation>
    </message>
    <message>
        <source>Not in the file ({count:,})</source>
        <translation>文件中没有（{count:,}）</translation>
    </message>
    <message>
        <source>Terms in the file: {terms:,}. To add: {added:,}. To replace: {replaced:,}.</source>
        <translation>文件中的术语：{terms:,}。将新增：{added:,}。将替换：{replaced:,}。</translation>
    </message>
    <message>
        <source>Terms in the file: {terms:,}. The project has all of it already.</source>
        <translation>文件中的术语：{terms:,}。项目已有其全部内容。</translation>
    </message>
    <message>
        <source>Importing</source>
        <translation>正在导入</translation>
    </message>
    <message>
        <source>{name} has been imported. Undo reverses it.</source>
        <translation>已导入 {name}。可以撤销。</translation>
    </message>
    <message>
        <source>Counting</source>
        <translation>正在计数</translation>
    </message>
</context>
<context>
    <name>EntryEditor</name>
    <message>
        <source>Part of speech</source>
        <translation>词性</translation>
    </message>
    <message>
        <source>noun, verb, proper noun…</source>
        <translation>名词、动词、专有名词…</translation>
    </message>
    <message>
        <source>Reading of the sense</source>
        <translation>义项的读音</translation>
    </message>
    <message>
        <source>If it is read otherwise</source>
        <translation>若读音不同</translation>
    </message>
    <message>
        <source>Reading of the term</source>
        <translation>术语的读音</translation>
    </message>
    <message>
        <source>Definition</source>
        <translation>释义</translation>
    </message>
    <message>
        <source>Note on the sense</source>
        <translation>义项备注</translation>
    </message>
    <message>
        <source>Note on the term</source>
        <translation>术语备注</translation>
    </message>
    <message>
        <source>Kind</source>
        <translation>类别</translation>
    </message>
    <message>
        <source>1 to 9 put an equivalent in that sense, 0 in none. Or drag it.</source>
        <translation>按 1 至 9 将对应词归入相应义项，按 0 移出；也可直接拖动。</translation>
    </message>
    <message>
        <source>Note</source>
        <translation>备注</translation>
    </message>
    <message>
        <source>Citations</source>
        <translation>书证</translation>
    </message>
    <message>
        <source>The term</source>
        <translation>术语</translation>
    </message>
    <message>
        <source>Reading</source>
        <translation>读音</translation>
    </message>
    <message>
        <source>In this sense</source>
        <translation>本义项读音</translation>
    </message>
    <message>
        <source>Sense {number}</source>
        <translation>义项 {number}</translation>
    </message>
    <message>
        <source>Write to begin a sense</source>
        <translation>填写即可新建义项</translation>
    </message>
    <message>
        <source>{count} chosen…</source>
        <translation>已选 {count} 条…</translation>
    </message>
    <message>
        <source>Choose…</source>
        <translation>选择…</translation>
    </message>
    <message>
        <source>&amp;New Sense</source>
        <translation>新建义项(&amp;N)</translation>
    </message>
    <message>
        <source>N&amp;o Sense</source>
        <translation>不归入义项(&amp;O)</translation>
    </message>
    <message>
        <source>The sense has been removed. Undo brings it back.</source>
        <translation>义项已移除，撤销即可找回。</translation>
    </message>
</context>
<context>
    <name>EntryPage</name>
    <message>
        <source>Entry</source>
        <translation>词条</translation>
    </message>
</context>
<context>
    <name>EquivalentModel</name>
    <message>
        <source>Kept unchanged, so it needs no decision</source>
        <translation>沿用原文，无须判定</translation>
    </message>
    <message>
        <source>Equivalent</source>
        <translation>对应词</translation>
    </message>
    <message>
        <source>Score</source>
        <translation>得分</translation>
    </message>
    <message>
        <source>From 0 to 1: how sure the method is, in the translation where it is surest</source>
        <translation>从 0 到 1，表示此方法的把握，取各译文中的最高值</translation>
    </message>
    <message>
        <source>How often {name} renders the term so</source>
        <translation>{name} 采用此译法的次数</translation>
    </message>
</context>
<context>
    <name>EquivalentTable</name>
    <message>
        <source>No equivalent was found.</source>
        <translation>未找到对应词。</translation>
    </message>
    <message>
        <source>Rarer or less likely</source>
        <translation>较少见或可能性较低</translation>
    </message>
    <message>
        <source>added</source>
        <translation>手动添加</translation>
    </message>
    <message>
        <source>unchanged, needs no decision</source>
        <translation>沿用原文，无须判定</translation>
    </message>
    <message>
        <source>this spelling only</source>
        <translation>仅此拼写</translation>
    </message>
</context>
<context>
    <name>EvidencePane</name>
    <message>
        <source>Which passages</source>
        <translation>文段范围</translation>
    </message>
    <message>
        <source>Passages</source>
        <translation>文段</translation>
    </message>
    <message>
        <source>This Occurrence</source>
        <translation>此处</translation>
    </message>
    <message>
        <source>On its own</source>
        <translation>单独出现</translation>
    </message>
    <message>
        <source>Inside longer terms</source>
        <translation>见于更长的术语</translation>
    </message>
    <message>
        <source>All passages</source>
        <translation>全部文段</translation>
    </message>
    <message>
        <source>Not in your reference English</source>
        <translation>英文参考语料中未见</translation>
    </message>
    <message>
        <source>No reference English yet</source>
        <translation>尚无英文参考语料</translation>
    </message>
    <message>
        <source>Add English on the same subject to see how it uses a phrase.</source>
        <translation>添加同一主题的英文语料，即可查看短语的用法。</translation>
    </message>
    <message>
        <source>No place is ruled out</source>
        <translation>没有被排除的出处</translation>
    </message>
    <message>
        <source>No translated passage has this term</source>
        <translation>有译文的文段中未见此术语</translation>
    </message>
    <message>
        <source>No translated passage lacks a rendering</source>
        <translation>有译文的文段均已找到译法</translation>
    </message>
    <message>
        <source>No passage has these words beside the term</source>
        <translation>没有文段同时含有这些词和此术语</translation>
    </message>
</context>
<context>
    <name>EvidenceTabs</name>
    <message>
        <source>Evidence</source>
        <translation>证据</translation>
    </message>
    <message>
        <source>Passages</source>
        <translation>文段</translation>
    </message>
    <message>
        <source>No rendering found</source>
        <translation>未找到译法</translation>
    </message>
    <message>
        <source>Snippets</source>
        <translation>摘录</translation>
    </message>
    <message>
        <source>English usage</source>
        <translation>英文用例</translation>
    </message>
    <message>
        <source>Not this term</source>
        <translation>并非该术语</translation>
    </message>
    <message>
        <source>Where the term is rendered by this equivalent</source>
        <translation>将术语译作此对应词的文段</translation>
    </message>
    <message>
        <source>Where no proposed or accepted equivalent renders the term</source>
        <translation>未用任何推荐或已采纳的对应词翻译此术语的文段</translation>
    </message>
    <message>
        <source>Where this equivalent was mined</source>
        <translation>挖掘到此对应词的出处</translation>
    </message>
    <message>
        <source>This equivalent in your reference corpora</source>
        <translation>此对应词在参考语料中的用例</translation>
    </message>
    <message>
        <source>Places that you ruled out, which count nowhere</source>
        <translation>您已排除的出处，不计入任何统计</translation>
    </message>
</context>
<context>
    <name>Export</name>
    <message>
        <source>a row for each pair, for any spreadsheet</source>
        <translation>每个词对一行，适用于各种电子表格</translation>
    </message>
    <message>
        <source>the same table, laid out and with filters</source>
        <translation>同一表格，已排版并带筛选</translation>
    </message>
    <message>
        <source>a dictionary to print, with a reverse index</source>
        <translation>可打印的词典，附反向索引</translation>
    </message>
    <message>
        <source>one searchable page that works offline</source>
        <translation>可搜索的单个网页，可离线使用</translation>
    </message>
    <message>
        <source>the current standard for termbases</source>
        <translation>术语库的现行标准</translation>
    </message>
    <message>
        <source>for OmegaT and older termbases</source>
        <translation>用于 OmegaT 和旧式术语库</translation>
    </message>
    <message>
        <source>for digital dictionaries and archives</source>
        <translation>用于数字词典和档案库</translation>
    </message>
    <message>
        <source>for a project’s glossary folder</source>
        <translation>用于翻译项目的术语表夹</translation>
    </message>
    <message>
        <source>everything, for scripts</source>
        <translation>全部内容，供脚本处理</translation>
    </message>
    <message>
        <source>a translation memory</source>
        <translation>翻译记忆库</translation>
    </message>
    <message>
        <source>a column for each translation</source>
        <translation>每种译文一列</translation>
    </message>
</context>
<context>
    <name>ExportDialog</name>
    <message>
        <source>Export</source>
        <translation>导出</translation>
    </message>
    <message>
        <source>flagged</source>
        <translation>存疑</translation>
    </message>
    <message>
        <source>undecided</source>
        <translation>待定</translation>
    </message>
    <message>
        <source>rejected</source>
        <translation>已否决</translation>
    </message>
    <message>
        <source>Language tag</source>
        <translation>语言标签</translation>
    </message>
    <message>
        <source>Besides accepted pairs, include</source>
        <translation>除已采纳的词对外，还包括</translation>
    </message>
    <message>
        <source>Language tag for Classical Chinese</source>
        <translation>文言文的语言标签</translation>
    </message>
    <message>
        <source>Export…</source>
        <translation>导出…</translation>
    </message>
    <message>
        <source>Cancelled. No file was changed.</source>
        <translation>已取消，未改动任何文件。</translation>
    </message>
    <message>
        <source>Glossary</source>
        <translation>术语表</translation>
    </message>
    <message>
        <source>Aligned texts</source>
        <translation>对齐文本</translation>
    </message>
    <message>
        <source>OmegaT does not read this version. For it, choose TBX-Basic 2008.</source>
        <translation>OmegaT 无法读取此版本。若要用于 OmegaT，请选择 TBX-Basic 2008。</translation>
    </message>
    <message>
        <source>In OmegaT, give the project the source language {source}, and the target language by its code: en, fr, de, ja, or {modern} for modern Chinese.</source>
        <translation>在 OmegaT 中，请把项目的源语言设为 {source}，目标语言用其代码：en、fr、de、ja，现代汉语用 {modern}。</translation>
    </message>
    <message>
        <source>Exporting {name}</source>
        <translation>正在导出 {name}</translation>
    </message>
    <message>
        <source>{name} exists already.</source>
        <translation>{name} 已存在。</translation>
    </message>
    <message>
        <source>Replace</source>
        <translation>替换</translation>
    </message>
    <message>
        <source>Exported to {name}. Entries: {count}.</source>
        <translation>已导出到 {name}，共 {count} 个词条。</translation>
    </message>
    <message>
        <source>Exported to {name}. Chapters: {count}.</source>
        <translation>已导出到 {name}，共 {count} 篇。</translation>
    </message>
    <message>
        <source>Show Folder</source>
        <translation>显示文件夹</translation>
    </message>
</context>
<context>
    <name>FileList</name>
    <message>
        <source>Files to import</source>
        <translation>要导入的文件</translation>
    </message>
    <message>
        <source>Add &amp;Files…</source>
        <translation>添加文件(&amp;F)…</translation>
    </message>
    <message>
        <source>Take the selected files off the list</source>
        <translation>从列表中移除所选文件</translation>
    </message>
    <message>
        <source>Add F&amp;older…</source>
        <translation>添加文件夹(&amp;O)…</translation>
    </message>
    <message>
        <source>Files</source>
        <translation>文件</translation>
    </message>
    <message>
        <source>Texts and tables</source>
        <translation>文本和表格</translation>
    </message>
    <message>
        <source>All files</source>
        <translation>所有文件</translation>
    </message>
    <message>
        <source>Add Files</source>
        <translation>添加文件</translation>
    </message>
    <message>
        <source>Add Folder</source>
        <translation>添加文件夹</translation>
    </message>
</context>
<context>
    <name>FileNotices</name>
    <message>
        <source>This project is in a folder that {service} syncs. Work on it on one computer at a time, and give each colleague a copy to merge later.</source>
        <translation>此项目位于 {service} 同步的文件夹中。同一时间请只在一台电脑上编辑；与同事合作时，请各用一份副本，之后再合并。</translation>
    </message>
    <message>
        <source>{name} was replaced by another version while it was open. Both are kept: your work is in {kept}, where further changes go too.</source>
        <translation>{name} 在打开期间被另一个版本替换。两个版本均已保留：您的工作在 {kept} 中，之后的更改也会存入该文件。</translation>
    </message>
    <message>
        <source>Merge the Two…</source>
        <translation>合并两者…</translation>
    </message>
    <message>
        <source>{name} was moved or deleted while it was open. Your work is in {kept}, where further changes go too.</source>
        <translation>{name} 在打开期间被移动或删除。您的工作在 {kept} 中，之后的更改也会存入该文件。</translation>
    </message>
    <message>
        <source>{name} was replaced by another version. Work that it lacks is kept in {kept}.</source>
        <translation>{name} 已被另一个版本替换。其中缺少的工作保留在 {kept} 中。</translation>
    </message>
    <message>
        <source>“{name}” is held as English, but reads as {language}.</source>
        <translation>“{name}”被标为英语，但看起来是{language}。</translation>
    </message>
    <message>
        <source>Set Language…</source>
        <translation>设置语言…</translation>
    </message>
</context>
<context>
    <name>Files</name>
    <message>
        <source>Duiyi projects (*.duiyi)</source>
        <translation>Duiyi 项目 (*.duiyi)</translation>
    </message>
    <message>
        <source>Untitled</source>
        <translation>未命名</translation>
    </message>
    <message>
        <source>New Project</source>
        <translation>新建项目</translation>
    </message>
    <message>
        <source>{name} exists already.</source>
        <translation>{name} 已存在。</translation>
    </message>
    <message>
        <source>Open it instead, or choose another name.</source>
        <translation>请直接打开它，或改用其他名称。</translation>
    </message>
</context>
<context>
    <name>FilesPage</name>
    <message>
        <source>Name</source>
        <translation>名称</translation>
    </message>
    <message>
        <source>Add Files…</source>
        <translation>添加文件…</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>移除</translation>
    </message>
    <message>
        <source>Add Resources</source>
        <translation>添加资源</translation>
    </message>
    <message>
        <source>Adding resources</source>
        <translation>正在添加资源</translation>
    </message>
    <message>
        <source>Removing {name}</source>
        <translation>正在移除 {name}</translation>
    </message>
</context>
<context>
    <name>FilterPanel</name>
    <message>
        <source>Sort by</source>
        <translation>排序方式</translation>
    </message>
    <message>
        <source>Status</source>
        <translation>状态</translation>
    </message>
    <message>
        <source>Kind</source>
        <translation>类别</translation>
    </message>
    <message>
        <source>Translator</source>
        <translation>译者</translation>
    </message>
    <message>
        <source>Chapter</source>
        <translation>篇章</translation>
    </message>
    <message>
        <source>Method</source>
        <translation>方法</translation>
    </message>
    <message>
        <source>Level</source>
        <translation>等级</translation>
    </message>
    <message>
        <source>Frequency</source>
        <translation>频次</translation>
    </message>
    <message>
        <source>Score</source>
        <translation>得分</translation>
    </message>
    <message>
        <source>Translators disagree</source>
        <translation>译者有分歧</translation>
    </message>
    <message>
        <source>Any</source>
        <translation>不限</translation>
    </message>
    <message>
        <source>at least </source>
        <translation>至少 </translation>
    </message>
    <message>
        <source>The latest, and mined</source>
        <translation>最近一次分析及挖掘所得</translation>
    </message>
    <message>
        <source>All kinds</source>
        <translation>全部类别</translation>
    </message>
    <message>
        <source>Names</source>
        <translation>人名和地名</translation>
    </message>
    <message>
        <source>Persons</source>
        <translation>人名</translation>
    </message>
    <message>
        <source>Places</source>
        <translation>地名</translation>
    </message>
    <message>
        <source>Offices</source>
        <translation>官职</translation>
    </message>
    <message>
        <source>Vocabulary</source>
        <translation>一般词语</translation>
    </message>
    <message>
        <source>{level} to 4</source>
        <translation>{level} 至 4 级</translation>
    </message>
    <message>
        <source>4, the surest</source>
        <translation>4 级（最可靠）</translation>
    </message>
    <message>
        <source>Undecided</source>
        <translation>待定</translation>
    </message>
    <message>
        <source>Done</source>
        <translation>已完成</translation>
    </message>
    <message>
        <source>With an accepted equivalent</source>
        <translation>有已采纳的对应词</translation>
    </message>
    <message>
        <source>With a rejected equivalent</source>
        <translation>有已否决的对应词</translation>
    </message>
    <message>
        <source>Flagged</source>
        <translation>存疑</translation>
    </message>
    <message>
        <source>Done, with new evidence</source>
        <translation>已完成，有新证据</translation>
    </message>
    <message>
        <source>Kept unchanged</source>
        <translation>沿用原文</translation>
    </message>
    <message>
        <source>Out of date</source>
        <translation>待更新</translation>
    </message>
    <message>
        <source>Not in the texts</source>
        <translation>文中未见</translation>
    </message>
    <message>
        <source>Dismissed</source>
        <translation>已排除</translation>
    </message>
    <message>
        <source>Worth deciding</source>
        <translation>判定价值</translation>
    </message>
    <message>
        <source>Score, highest first</source>
        <translation>得分从高到低</translation>
    </message>
    <message>
        <source>Score, lowest first</source>
        <translation>得分从低到高</translation>
    </message>
    <message>
        <source>Translators</source>
        <translation>译者数</translation>
    </message>
    <message>
        <source>First chapter</source>
        <translation>首见篇章</translation>
    </message>
    <message>
        <source>Disagreement first</source>
        <translation>有分歧者优先</translation>
    </message>
</context>
<context>
    <name>Finder</name>
    <message>
        <source>Find in this chapter</source>
        <translation>在本篇中查找</translation>
    </message>
    <message>
        <source>Found in this chapter: {count:,}</source>
        <translation>本篇中找到 {count:,} 处</translation>
    </message>
</context>
<context>
    <name>Glossary</name>
    <message>
        <source>Ne&amp;xt Entry</source>
        <translation>下一词条(&amp;X)</translation>
    </message>
    <message>
        <source>Previ&amp;ous Entry</source>
        <translation>上一词条(&amp;O)</translation>
    </message>
    <message>
        <source>From the Other &amp;Language</source>
        <translation>切换查阅方向(&amp;L)</translation>
    </message>
    <message>
        <source>Show the Term in &amp;Review</source>
        <translation>在“审订”中显示此术语(&amp;R)</translation>
    </message>
    <message>
        <source>Show in Review</source>
        <translation>转到审订</translation>
    </message>
    <message>
        <source>Cop&amp;y the Entry</source>
        <translation>复制词条(&amp;Y)</translation>
    </message>
    <message>
        <source>Copy</source>
        <translation>复制</translation>
    </message>
    <message>
        <source>&amp;Edit the Entry</source>
        <translation>编辑词条(&amp;E)</translation>
    </message>
    <message>
        <source>Edit</source>
        <translation>编辑</translation>
    </message>
    <message>
        <source>Move to a &amp;New Sense</source>
        <translation>移到新义项(&amp;N)</translation>
    </message>
    <message>
        <source>New Sense</source>
        <translation>新建义项</translation>
    </message>
    <message>
        <source>&amp;Move to Sense…</source>
        <translation>移到义项(&amp;M)…</translation>
    </message>
    <message>
        <source>Move</source>
        <translation>移动</translation>
    </message>
    <message>
        <source>&amp;Prefer This Equivalent</source>
        <translation>设为首选对应词(&amp;P)</translation>
    </message>
    <message>
        <source>Prefer</source>
        <translation>设为首选</translation>
    </message>
    <message>
        <source>Choose &amp;Citations…</source>
        <translation>选择书证(&amp;C)…</translation>
    </message>
    <message>
        <source>Move the Sense &amp;Up</source>
        <translation>上移义项(&amp;U)</translation>
    </message>
    <message>
        <source>Move the Sense &amp;Down</source>
        <translation>下移义项(&amp;D)</translation>
    </message>
    <message>
        <source>Remove the &amp;Sense</source>
        <translation>移除义项(&amp;S)</translation>
    </message>
    <message>
        <source>Remove the sense. Its equivalents stay accepted</source>
        <translation>移除此义项，其对应词仍为已采纳</translation>
    </message>
    <message>
        <source>Wade-Giles {spelling}</source>
        <translation>威妥玛拼音 {spelling}</translation>
    </message>
    <message>
        <source>Also</source>
        <translation>另译</translation>
    </message>
    <message>
        <source>Other names</source>
        <translation>别名</translation>
    </message>
    <message>
        <source>See also</source>
        <translation>参见</translation>
    </message>
    <message>
        <source>★ preferred</source>
        <translation>★ 首选</translation>
    </message>
    <message>
        <source>not counted in the texts</source>
        <translation>未在文中统计到</translation>
    </message>
</context>
<context>
    <name>GlossaryWorkspace</name>
    <message>
        <source>Gathering the entries…</source>
        <translation>正在汇集词条…</translation>
    </message>
    <message>
        <source>{term} has no entry until one of its equivalents is accepted.</source>
        <translation>采纳“{term}”的一个对应词后，才会有它的词条。</translation>
    </message>
    <message>
        <source>No entry matches “{query}”</source>
        <translation>没有与“{query}”匹配的词条</translation>
    </message>
    <message>
        <source>Only terms with an accepted equivalent are here. Review has the others.</source>
        <translation>这里只收已有对应词获采纳的术语，其余见“审订”。</translation>
    </message>
    <message>
        <source>Your glossary begins in Review</source>
        <translation>术语表从“审订”开始</translation>
    </message>
    <message>
        <source>Accept an equivalent there, and its term appears here as a dictionary entry, ready to be divided into senses and exported.</source>
        <translation>在“审订”中采纳对应词后，该术语便成为这里的词条，可划分义项并导出。</translation>
    </message>
    <message>
        <source>The entry has been copied.</source>
        <translation>已复制词条。</translation>
    </message>
</context>
<context>
    <name>Guesses</name>
    <message>
        <source>Layout</source>
        <translation>文本结构</translation>
    </message>
    <message>
        <source>Encoding</source>
        <translation>编码</translation>
    </message>
    <message>
        <source>Delimiter</source>
        <translation>分隔符</translation>
    </message>
    <message>
        <source>First row</source>
        <translation>首行</translation>
    </message>
    <message>
        <source>Source</source>
        <translation>原文</translation>
    </message>
    <message>
        <source>Chapters</source>
        <translation>篇目</translation>
    </message>
    <message>
        <source>&amp;Take out of the text</source>
        <translation>从正文中分出(&amp;T)</translation>
    </message>
    <message>
        <source>Notes and page numbers are kept beside the text</source>
        <translation>注释和页码另存于正文之旁</translation>
    </message>
    <message>
        <source>Reading</source>
        <translation>读取方式</translation>
    </message>
    <message>
        <source>{guess} (detected)</source>
        <translation>{guess}（自动识别）</translation>
    </message>
    <message>
        <source>Detect</source>
        <translation>自动识别</translation>
    </message>
    <message>
        <source>One text a file</source>
        <translation>每个文件一份文本</translation>
    </message>
    <message>
        <source>Table</source>
        <translation>表格</translation>
    </message>
    <message>
        <source>Alternating</source>
        <translation>原文译文交替</translation>
    </message>
    <message>
        <source>Tab</source>
        <translation>制表符</translation>
    </message>
    <message>
        <source>Comma</source>
        <translation>逗号</translation>
    </message>
    <message>
        <source>Semicolon</source>
        <translation>分号</translation>
    </message>
    <message>
        <source>Vertical bar</source>
        <translation>竖线</translation>
    </message>
    <message>
        <source>Header</source>
        <translation>表头</translation>
    </message>
    <message>
        <source>Text</source>
        <translation>正文</translation>
    </message>
    <message>
        <source>In the project</source>
        <translation>项目中已有</translation>
    </message>
    <message>
        <source>No column</source>
        <translation>无</translation>
    </message>
    <message>
        <source>Column {number}</source>
        <translation>第 {number} 列</translation>
    </message>
</context>
<context>
    <name>History</name>
    <message>
        <source>Sense {number}: {part}</source>
        <translation>义项 {number}：{part}</translation>
    </message>
    <message>
        <source>Yes</source>
        <translation>是</translation>
    </message>
    <message>
        <source>Kind</source>
        <translation>类别</translation>
    </message>
    <message>
        <source>Note</source>
        <translation>备注</translation>
    </message>
    <message>
        <source>Reading</source>
        <translation>读音</translation>
    </message>
    <message>
        <source>On the term list</source>
        <translation>列入术语清单</translation>
    </message>
    <message>
        <source>reading</source>
        <translation>读音</translation>
    </message>
    <message>
        <source>equivalents</source>
        <translation>对应词</translation>
    </message>
    <message>
        <source>preferred</source>
        <translation>首选</translation>
    </message>
    <message>
        <source>part of speech</source>
        <translation>词性</translation>
    </message>
    <message>
        <source>definition</source>
        <translation>释义</translation>
    </message>
    <message>
        <source>note</source>
        <translation>备注</translation>
    </message>
    <message>
        <source>citations</source>
        <translation>书证</translation>
    </message>
    <message>
        <source>Accept</source>
        <translation>采纳</translation>
    </message>
    <message>
        <source>Reject</source>
        <translation>否决</translation>
    </message>
    <message>
        <source>Flag</source>
        <translation>标为存疑</translation>
    </message>
    <message>
        <source>Clear Decision</source>
        <translation>清除判定</translation>
    </message>
    <message>
        <source>Mend</source>
        <translation>修正</translation>
    </message>
    <message>
        <source>Merge</source>
        <translation>合并</translation>
    </message>
    <message>
        <source>Import</source>
        <translation>导入</translation>
    </message>
    <message>
        <source>Import Glossary</source>
        <translation>导入术语表</translation>
    </message>
    <message>
        <source>Rename</source>
        <translation>重命名</translation>
    </message>
    <message>
        <source>Set Language</source>
        <translation>设置语言</translation>
    </message>
    <message>
        <source>Edit Credit</source>
        <translation>编辑版本说明</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>移除</translation>
    </message>
    <message>
        <source>Edit Text</source>
        <translation>编辑文本</translation>
    </message>
    <message>
        <source>Edit Links</source>
        <translation>编辑句对</translation>
    </message>
    <message>
        <source>Confirm Links</source>
        <translation>确认句对</translation>
    </message>
    <message>
        <source>Realign</source>
        <translation>重新对齐</translation>
    </message>
    <message>
        <source>Add Terms</source>
        <translation>添加术语</translation>
    </message>
    <message>
        <source>Remove Terms</source>
        <translation>移除术语</translation>
    </message>
    <message>
        <source>Edit Entry</source>
        <translation>编辑词条</translation>
    </message>
    <message>
        <source>Link Terms</source>
        <translation>关联术语</translation>
    </message>
    <message>
        <source>Unlink Terms</source>
        <translation>取消术语关联</translation>
    </message>
    <message>
        <source>Dismiss Terms</source>
        <translation>排除术语</translation>
    </message>
    <message>
        <source>Take Terms Back</source>
        <translation>恢复术语</translation>
    </message>
    <message>
        <source>Finish</source>
        <translation>完成</translation>
    </message>
    <message>
        <source>Reopen</source>
        <translation>重开</translation>
    </message>
    <message>
        <source>Mend Boundary</source>
        <translation>修正边界</translation>
    </message>
    <message>
        <source>Mine</source>
        <translation>挖掘</translation>
    </message>
    <message>
        <source>Mark Occurrence</source>
        <translation>标记出现处</translation>
    </message>
    <message>
        <source>Bookmark</source>
        <translation>添加书签</translation>
    </message>
    <message>
        <source>Edit Resources</source>
        <translation>编辑资源</translation>
    </message>
    <message>
        <source>Undo</source>
        <translation>撤销</translation>
    </message>
    <message>
        <source>Redo</source>
        <translation>重做</translation>
    </message>
</context>
<context>
    <name>HistoryDialog</name>
    <message>
        <source>History</source>
        <translation>历史记录</translation>
    </message>
    <message>
        <source>Term, equivalent or title</source>
        <translation>术语、对应词或篇名</translation>
    </message>
    <message>
        <source>Who</source>
        <translation>操作者</translation>
    </message>
    <message>
        <source>Everyone</source>
        <translation>所有人</translation>
    </message>
    <message>
        <source>What</source>
        <translation>操作</translation>
    </message>
    <message>
        <source>Everything</source>
        <translation>所有操作</translation>
    </message>
    <message>
        <source>Decisions</source>
        <translation>判定</translation>
    </message>
    <message>
        <source>Steps, the latest first</source>
        <translation>操作记录，最新的在前</translation>
    </message>
    <message>
        <source>When</source>
        <translation>时间</translation>
    </message>
    <message>
        <source>Subject</source>
        <translation>内容</translation>
    </message>
    <message>
        <source>Before</source>
        <translation>更改前</translation>
    </message>
    <message>
        <source>After</source>
        <translation>更改后</translation>
    </message>
    <message>
        <source>What the step changed</source>
        <translation>该操作所做的更改</translation>
    </message>
    <message>
        <source>Changed</source>
        <translation>更改项</translation>
    </message>
    <message>
        <source>Show the Term</source>
        <translation>显示术语</translation>
    </message>
    <message>
        <source>No name</source>
        <translation>未署名</translation>
    </message>
    <message>
        <source>{action} (undone)</source>
        <translation>{action}（已撤销）</translation>
    </message>
    <message>
        <source>{subject} · {count:,} pairs</source>
        <translation>{subject} · {count:,} 个词对</translation>
    </message>
    <message>
        <source>Various</source>
        <translation>多项</translation>
    </message>
    <message>
        <source>Nothing has been done in this project yet.</source>
        <translation>此项目尚无任何操作。</translation>
    </message>
    <message>
        <source>No step matches.</source>
        <translation>没有匹配的操作。</translation>
    </message>
    <message>
        <source>What this step changed</source>
        <translation>此操作所做的更改</translation>
    </message>
    <message>
        <source>The history has no details of this step.</source>
        <translation>历史记录中没有此操作的详情。</translation>
    </message>
</context>
<context>
    <name>ImportDialog</name>
    <message>
        <source>Import</source>
        <translation>导入</translation>
    </message>
    <message>
        <source>Chapter title</source>
        <translation>篇名</translation>
    </message>
    <message>
        <source>Importing</source>
        <translation>正在导入</translation>
    </message>
    <message>
        <source>Add a Translation to {title}</source>
        <translation>为“{title}”添加译文</translation>
    </message>
    <message>
        <source>{name} reads as a translation. Add the Chinese that it translates.</source>
        <translation>{name} 看来是译文，请添加它的中文原文。</translation>
    </message>
    <message>
        <source>Nothing was added: the project keeps its own versions.</source>
        <translation>未添加任何内容：项目保留原有版本。</translation>
    </message>
    <message>
        <source>Nothing was added: the project already has these texts.</source>
        <translation>未添加任何内容：项目中已有这些文本。</translation>
    </message>
    <message>
        <source>Chapters added: {0}. Translations added: {1}. Texts updated: {2}.</source>
        <translation>已添加 {0} 篇原文、{1} 份译文，更新 {2} 份文本。</translation>
    </message>
</context>
<context>
    <name>IndexPane</name>
    <message>
        <source>Term, reading or equivalent</source>
        <translation>术语、读音或对应词</translation>
    </message>
    <message>
        <source>Direction</source>
        <translation>方向</translation>
    </message>
    <message>
        <source>From Chinese</source>
        <translation>由中文查</translation>
    </message>
    <message>
        <source>From English</source>
        <translation>由英文查</translation>
    </message>
    <message>
        <source>Headwords</source>
        <translation>词目</translation>
    </message>
    <message>
        <source>From Translations</source>
        <translation>由译文查</translation>
    </message>
    <message>
        <source>{found:,} of {total:,}</source>
        <translation>{found:,} / {total:,}</translation>
    </message>
    <message>
        <source>Entries: {total:,}</source>
        <translation>词条：{total:,}</translation>
    </message>
</context>
<context>
    <name>Job</name>
    <message>
        <source>{host} asks for a pause. Going on in {time}.</source>
        <translation>{host} 要求暂停，{time} 后继续。</translation>
    </message>
    <message>
        <source>{host} did not answer properly. Trying again in {time}.</source>
        <translation>{host} 未正常响应，{time} 后重试。</translation>
    </message>
    <message>
        <source>{host} asks for a slow pace. Going on in {time}.</source>
        <translation>{host} 要求放慢速度，{time} 后继续。</translation>
    </message>
    <message>
        <source>Wikimedia is slow without your contact. Going on in {time}.</source>
        <translation>未提供联系方式，维基媒体会限速，{time} 后继续。</translation>
    </message>
</context>
<context>
    <name>JobDialog</name>
    <message>
        <source>Progress</source>
        <translation>进度</translation>
    </message>
</context>
<context>
    <name>JobIndicator</name>
    <message>
        <source>Cancel</source>
        <translation>取消</translation>
    </message>
    <message>
        <source>Cancel: {job}</source>
        <translation>取消：{job}</translation>
    </message>
    <message>
        <source>Stopping…</source>
        <translation>正在停止…</translation>
    </message>
</context>
<context>
    <name>KeyBar</name>
    <message>
        <source>Cancel</source>
        <translation>取消</translation>
    </message>
    <message>
        <source>Split Here</source>
        <translation>在此拆分</translation>
    </message>
    <message>
        <source>The shaded words become a new link. Click, or use ← → (with Shift, by words). Tab changes sides, Enter splits.</source>
        <translation>带底色的文字将成为新句对。单击或按 ← → 定位（加 Shift 按词移动），Tab 换边，Enter 拆分。</translation>
    </message>
    <message>
        <source>Save</source>
        <translation>保存</translation>
    </message>
    <message>
        <source>Enter saves, Esc cancels, Shift+Enter starts a new line.</source>
        <translation>Enter 保存，Esc 取消，Shift+Enter 换行。</translation>
    </message>
</context>
<context>
    <name>LanguageDialog</name>
    <message>
        <source>Language of “{name}”, in every chapter</source>
        <translation>“{name}”的语言（适用于所有篇）</translation>
    </message>
    <message>
        <source>The translation is aligned and analysed again. Your decisions, senses and corrected links are kept, and Undo takes the change back.</source>
        <translation>译文将重新对齐和分析。您的判定、义项和修正过的句对都会保留，此更改可以撤销。</translation>
    </message>
    <message>
        <source>Set Language</source>
        <translation>设置语言</translation>
    </message>
    <message>
        <source>Setting the language</source>
        <translation>正在设置语言</translation>
    </message>
</context>
<context>
    <name>LayoutMenu</name>
    <message>
        <source>Layout</source>
        <translation>版式</translation>
    </message>
    <message>
        <source>Columns, readings and type size</source>
        <translation>分栏、注音和字号</translation>
    </message>
</context>
<context>
    <name>LinkDialog</name>
    <message>
        <source>Link Terms</source>
        <translation>关联术语</translation>
    </message>
    <message>
        <source>Links and suggestions</source>
        <translation>关联与建议</translation>
    </message>
    <message>
        <source>Term</source>
        <translation>术语</translation>
    </message>
    <message>
        <source>Relation</source>
        <translation>关系</translation>
    </message>
    <message>
        <source>Evidence</source>
        <translation>证据</translation>
    </message>
    <message>
        <source>Another term</source>
        <translation>另一术语</translation>
    </message>
    <message>
        <source>Same &amp;Person or Place</source>
        <translation>同一人物或地点(&amp;P)</translation>
    </message>
    <message>
        <source>&amp;See Also</source>
        <translation>参见(&amp;S)</translation>
    </message>
    <message>
        <source>&amp;Unlink</source>
        <translation>取消关联(&amp;U)</translation>
    </message>
    <message>
        <source>Link {term} to a suggested term, or to one that you type.</source>
        <translation>将 {term} 关联到建议的术语或您输入的术语。</translation>
    </message>
    <message>
        <source>Looking for suggestions…</source>
        <translation>正在查找建议…</translation>
    </message>
    <message>
        <source>Duiyi has no further suggestion.</source>
        <translation>没有更多建议。</translation>
    </message>
    <message>
        <source>{term} and {other} share the rendering “{words}”</source>
        <translation>{term} 与 {other} 有相同的译法“{words}”</translation>
    </message>
    <message>
        <source>Same person or place</source>
        <translation>同一人物或地点</translation>
    </message>
    <message>
        <source>See also</source>
        <translation>参见</translation>
    </message>
    <message>
        <source>Suggested</source>
        <translation>建议</translation>
    </message>
    <message>
        <source>{term} is dismissed.</source>
        <translation>{term} 已被排除。</translation>
    </message>
    <message>
        <source>{term} is neither among the terms nor in the texts.</source>
        <translation>{term} 既不在术语中，也不在文本中。</translation>
    </message>
</context>
<context>
    <name>LinkView</name>
    <message>
        <source>Source</source>
        <translation>原文</translation>
    </message>
    <message>
        <source>Confirmed</source>
        <translation>已确认</translation>
    </message>
    <message>
        <source>Edited, not yet confirmed</source>
        <translation>已编辑，尚未确认</translation>
    </message>
    <message>
        <source>Doubtful: confidence {score:.0%}</source>
        <translation>可疑：置信度 {score:.0%}</translation>
    </message>
    <message>
        <source>Not confirmed: confidence {score:.0%}</source>
        <translation>未确认：置信度 {score:.0%}</translation>
    </message>
    <message>
        <source>Not translated</source>
        <translation>未译</translation>
    </message>
    <message>
        <source>Not in the source</source>
        <translation>原文所无</translation>
    </message>
</context>
<context>
    <name>ListField</name>
    <message>
        <source>From a File…</source>
        <translation>从文件读取…</translation>
    </message>
</context>
<context>
    <name>Lookup</name>
    <message>
        <source>Adding the term {term}</source>
        <translation>正在添加术语“{term}”</translation>
    </message>
    <message>
        <source>{term} is now a term.</source>
        <translation>已将“{term}”设为术语。</translation>
    </message>
    <message>
        <source>Add a translation to see how these words are rendered.</source>
        <translation>添加译文后即可查看这些词的译法。</translation>
    </message>
    <message>
        <source>The matching clause is marked in each column.</source>
        <translation>各栏中已标出对应的分句。</translation>
    </message>
    <message>
        <source>Studying the translations… {percent}%</source>
        <translation>正在分析译文… {percent}%</translation>
    </message>
    <message>
        <source>Your glossary</source>
        <translation>您的术语表</translation>
    </message>
    <message>
        <source>Date (Qin and Han)</source>
        <translation>纪年（秦汉）</translation>
    </message>
    <message>
        <source>CC-CEDICT (modern)</source>
        <translation>CC-CEDICT（现代汉语）</translation>
    </message>
    <message>
        <source>{year} ({period}). The Chinese year began late in {other}.</source>
        <translation>{year}（{period}）。该年始于{other}末。</translation>
    </message>
    <message>
        <source>{year} ({period}). The Chinese year may run into early {other}.</source>
        <translation>{year}（{period}）。该年可能延至{other}初。</translation>
    </message>
    <message>
        <source>or {date}</source>
        <translation>或{date}</translation>
    </message>
    <message>
        <source>There is no year {number}: {period} ended in year {length}, {last}.</source>
        <translation>没有第 {number} 年：{period} 止于第 {length} 年，即{last}。</translation>
    </message>
    <message>
        <source>{year} BC</source>
        <translation>公元前 {year} 年</translation>
    </message>
    <message>
        <source>AD {year}</source>
        <translation>公元 {year} 年</translation>
    </message>
</context>
<context>
    <name>LookupPane</name>
    <message>
        <source>Look-up</source>
        <translation>查词</translation>
    </message>
    <message>
        <source>Dictionary</source>
        <translation>词典</translation>
    </message>
    <message>
        <source>Renderings</source>
        <translation>译法</translation>
    </message>
    <message>
        <source>Meaning</source>
        <translation>释义</translation>
    </message>
    <message>
        <source>Renderings in all chapters</source>
        <translation>各篇中的译法</translation>
    </message>
    <message>
        <source>Not in the dictionary.</source>
        <translation>词典未收。</translation>
    </message>
    <message>
        <source>No steady rendering was found. The matching clause is marked.</source>
        <translation>未找到固定译法，已标出对应的分句。</translation>
    </message>
    <message>
        <source>{count} more in the chart</source>
        <translation>另有 {count} 种，见图表</translation>
    </message>
    <message>
        <source>Close the look-up</source>
        <translation>关闭查词</translation>
    </message>
</context>
<context>
    <name>LossesDialog</name>
    <message>
        <source>Not Carried Across</source>
        <translation>未能转入的工作</translation>
    </message>
    <message>
        <source>Work</source>
        <translation>工作</translation>
    </message>
    <message>
        <source>Place</source>
        <translation>位置</translation>
    </message>
    <message>
        <source>Old text</source>
        <translation>旧文本</translation>
    </message>
    <message>
        <source>Detail</source>
        <translation>详情</translation>
    </message>
    <message>
        <source>The new edition reads differently in these places, or lacks them. All your other work was carried across. Undo brings back the old edition with everything in it.</source>
        <translation>新版本在这些地方文字不同或有缺失。您的其余工作均已转入。撤销可恢复旧版本及其中的全部工作。</translation>
    </message>
    <message>
        <source>Copy the List</source>
        <translation>复制列表</translation>
    </message>
    <message>
        <source>Correction</source>
        <translation>校改</translation>
    </message>
    <message>
        <source>The edition has: {0}</source>
        <translation>新版本作：{0}</translation>
    </message>
    <message>
        <source>Link</source>
        <translation>句对</translation>
    </message>
    <message>
        <source>Note</source>
        <translation>注释</translation>
    </message>
    <message>
        <source>Bookmark</source>
        <translation>书签</translation>
    </message>
    <message>
        <source>Ruling</source>
        <translation>裁定</translation>
    </message>
    <message>
        <source>Citation</source>
        <translation>书证</translation>
    </message>
    <message>
        <source>{text}, paragraph {number}</source>
        <translation>{text}，第 {number} 段</translation>
    </message>
</context>
<context>
    <name>MainWindow</name>
    <message>
        <source>Duiyi</source>
        <translation>Duiyi</translation>
    </message>
    <message>
        <source>{project} — Duiyi</source>
        <translation>{project} — Duiyi</translation>
    </message>
    <message>
        <source>{name} is read-only. You can read, search and export, but nothing can be changed. To work on it, copy it to a folder of your own.</source>
        <translation>{name} 为只读，可以阅读、搜索和导出，但不能修改。如需修改，请将它复制到您自己的文件夹。</translation>
    </message>
    <message>
        <source>{name} is open for reading only, because the disk is full. You can read, search and export to another disk. To work on it, make room and open it again.</source>
        <translation>磁盘已满，{name} 以只读方式打开。您可以阅读、搜索，或导出到其他磁盘。如需修改，请腾出空间后重新打开。</translation>
    </message>
    <message>
        <source>Show the Texts Anyway</source>
        <translation>仍然显示文本</translation>
    </message>
    <message>
        <source>The texts need a Chinese font</source>
        <translation>显示文本需要中文字体</translation>
    </message>
    <message>
        <source>Your project is unharmed. Install a Chinese font, and start Duiyi again.</source>
        <translation>项目完好无损。请安装中文字体，然后重新启动 Duiyi。</translation>
    </message>
    <message>
        <source>This computer has no Chinese font, so Chinese text cannot be shown.</source>
        <translation>本机没有中文字体，无法显示中文。</translation>
    </message>
    <message>
        <source>Install one, such as Noto Serif CJK, and start Duiyi again.</source>
        <translation>请安装中文字体（如 Noto Serif CJK），然后重新启动 Duiyi。</translation>
    </message>
    <message>
        <source>Run this in a terminal, and start Duiyi again:</source>
        <translation>请在终端中运行以下命令，然后重新启动 Duiyi：</translation>
    </message>
    <message>
        <source>The command has been copied.</source>
        <translation>已复制命令。</translation>
    </message>
    <message>
        <source>Copy the Command</source>
        <translation>复制命令</translation>
    </message>
</context>
<context>
    <name>ManualPane</name>
    <message>
        <source>Manual</source>
        <translation>手册</translation>
    </message>
    <message>
        <source>Search the manual</source>
        <translation>搜索手册</translation>
    </message>
    <message>
        <source>Contents</source>
        <translation>目录</translation>
    </message>
    <message>
        <source>Close the Manual</source>
        <translation>关闭手册</translation>
    </message>
    <message>
        <source>Back</source>
        <translation>后退</translation>
    </message>
    <message>
        <source>Forward</source>
        <translation>前进</translation>
    </message>
    <message>
        <source>Pages that have these words: {count}</source>
        <translation>含有这些词的页面：{count}</translation>
    </message>
</context>
<context>
    <name>Mending</name>
    <message>
        <source>There is no link there to merge with.</source>
        <translation>该方向没有可合并的句对。</translation>
    </message>
    <message>
        <source>This link is one sentence. Use Split Sentence to cut it.</source>
        <translation>此句对只有一句，请用“拆分句子”来切分。</translation>
    </message>
    <message>
        <source>No sentence can move that way. ← and → choose the side.</source>
        <translation>没有句子可朝该方向移动。按 ← 或 → 选择一侧。</translation>
    </message>
    <message>
        <source>Nothing was split: one of the two links would be empty.</source>
        <translation>未拆分：拆分后会有一个句对为空。</translation>
    </message>
    <message>
        <source>Saved. Terms now out of date until you analyse again: {count:,}. Your decisions are kept.</source>
        <translation>已保存。有 {count:,} 个术语需重新分析才会更新；您的判定均予保留。</translation>
    </message>
</context>
<context>
    <name>Menus</name>
    <message>
        <source>Open &amp;Recent</source>
        <translation>最近打开(&amp;R)</translation>
    </message>
    <message>
        <source>&amp;File</source>
        <translation>文件(&amp;F)</translation>
    </message>
    <message>
        <source>&amp;Edit</source>
        <translation>编辑(&amp;E)</translation>
    </message>
    <message>
        <source>&amp;View</source>
        <translation>视图(&amp;V)</translation>
    </message>
    <message>
        <source>&amp;Project</source>
        <translation>项目(&amp;P)</translation>
    </message>
    <message>
        <source>&amp;Help</source>
        <translation>帮助(&amp;H)</translation>
    </message>
    <message>
        <source>No recent projects</source>
        <translation>没有最近的项目</translation>
    </message>
</context>
<context>
    <name>Merge</name>
    <message>
        <source>Agreement cannot be measured</source>
        <translation>无法衡量一致性</translation>
    </message>
    <message>
        <source>{agreement} · Cohen&apos;s κ = {kappa:.2f}</source>
        <translation>{agreement} · Cohen κ = {kappa:.2f}</translation>
    </message>
    <message>
        <source>There is no pair that each of you has accepted or rejected on your own.</source>
        <translation>没有哪个词对是双方都独立判定（采纳或否决）过的。</translation>
    </message>
    <message>
        <source>You both gave one verdict to all the pairs that you both judged ({pairs:,}), which cannot be told from chance.</source>
        <translation>对共同判定的 {pairs:,} 个词对，双方给出的全是同一种结论，无法与偶然一致相区分。</translation>
    </message>
    <message>
        <source>Kappa is 1 if you always agree, and 0 if you agree only as often as chance would have it. Pairs that you both accepted or rejected: {pairs:,}.</source>
        <translation>κ 为 1 表示完全一致，为 0 表示一致程度与偶然无异。双方都已采纳或否决的词对有 {pairs:,} 个。</translation>
    </message>
    <message>
        <source>So few give only a rough figure.</source>
        <translation>数量太少，结果仅供参考。</translation>
    </message>
    <message>
        <source>Decisions copied from one project to the other ({count:,}) are left out.</source>
        <translation>从一个项目复制到另一项目的 {count:,} 项判定未计入。</translation>
    </message>
    <message>
        <source>No better than chance</source>
        <translation>不高于偶然一致</translation>
    </message>
    <message>
        <source>Slight agreement</source>
        <translation>略微一致</translation>
    </message>
    <message>
        <source>Fair agreement</source>
        <translation>一般一致</translation>
    </message>
    <message>
        <source>Moderate agreement</source>
        <translation>中度一致</translation>
    </message>
    <message>
        <source>Substantial agreement</source>
        <translation>高度一致</translation>
    </message>
    <message>
        <source>Almost perfect agreement</source>
        <translation>几乎完全一致</translation>
    </message>
    <message>
        <source>Full agreement</source>
        <translation>完全一致</translation>
    </message>
    <message>
        <source>Conflicts</source>
        <translation>冲突</translation>
    </message>
    <message>
        <source>Term</source>
        <translation>术语</translation>
    </message>
    <message>
        <source>Equivalent</source>
        <translation>对应词</translation>
    </message>
    <message>
        <source>Ours</source>
        <translation>我方</translation>
    </message>
    <message>
        <source>Theirs</source>
        <translation>对方</translation>
    </message>
    <message>
        <source>Left untranslated</source>
        <translation>未译出</translation>
    </message>
    <message>
        <source>Not this term</source>
        <translation>并非该术语</translation>
    </message>
    <message>
        <source>Put in a sense</source>
        <translation>已归入义项</translation>
    </message>
</context>
<context>
    <name>MergeDialog</name>
    <message>
        <source>Merge a Colleague&apos;s Project</source>
        <translation>合并同事的项目</translation>
    </message>
    <message>
        <source>Their project file</source>
        <translation>对方的项目文件</translation>
    </message>
    <message>
        <source>Choose…</source>
        <translation>选择…</translation>
    </message>
    <message>
        <source>Term</source>
        <translation>术语</translation>
    </message>
    <message>
        <source>New decisions</source>
        <translation>新增判定</translation>
    </message>
    <message>
        <source>Equivalent</source>
        <translation>对应词</translation>
    </message>
    <message>
        <source>Theirs</source>
        <translation>对方</translation>
    </message>
    <message>
        <source>Additions to entries</source>
        <translation>词条的增补</translation>
    </message>
    <message>
        <source>Part</source>
        <translation>部分</translation>
    </message>
    <message>
        <source>Now</source>
        <translation>当前</translation>
    </message>
    <message>
        <source>After merging</source>
        <translation>合并后</translation>
    </message>
    <message>
        <source>Keep All Ours</source>
        <translation>全部保留我方</translation>
    </message>
    <message>
        <source>Take All Theirs</source>
        <translation>全部采用对方</translation>
    </message>
    <message>
        <source>Stopped. Nothing was merged.</source>
        <translation>已停止，未合并任何内容。</translation>
    </message>
    <message>
        <source>Merge Two Versions</source>
        <translation>合并两个版本</translation>
    </message>
    <message>
        <source>“Ours” is {name} as it is now, and “theirs” is the version that was kept. Its decisions, senses and notes are added. Its imports and its corrections to texts and links stay in the kept file, which is only read. One Undo reverses the merge.</source>
        <translation>“我方”是现在的 {name}，“对方”是保留下来的版本。其中的判定、义项和笔记会添加进来；其中导入的内容以及对文本和句对的修改仍留在保留的文件中，该文件只会被读取。撤销一次即可取消合并。</translation>
    </message>
    <message>
        <source>Their decisions, senses and notes are added to yours. Where you differ, yours stand unless you choose theirs. Their file is only read, and one Undo reverses the merge.</source>
        <translation>对方的判定、义项和备注将并入您的项目。遇有分歧，除非您选择对方，否则以我方为准。对方的文件不会改动，撤销一次即可取消合并。</translation>
    </message>
    <message>
        <source>Click the side to keep, or press Left or Right.</source>
        <translation>单击要保留的一方，或按左、右方向键。</translation>
    </message>
    <message>
        <source>What a merge would do</source>
        <translation>合并将带来的更改</translation>
    </message>
    <message>
        <source>Merge</source>
        <translation>合并</translation>
    </message>
    <message>
        <source>Choose a Colleague&apos;s Project</source>
        <translation>选择同事的项目</translation>
    </message>
    <message>
        <source>Comparing…</source>
        <translation>正在比较…</translation>
    </message>
    <message>
        <source>Conflicts ({count:,})</source>
        <translation>冲突（{count:,}）</translation>
    </message>
    <message>
        <source>New decisions ({count:,})</source>
        <translation>新增判定（{count:,}）</translation>
    </message>
    <message>
        <source>Entries added to ({count:,})</source>
        <translation>有增补的词条（{count:,}）</translation>
    </message>
    <message>
        <source>Conflicts settled for ours: {kept:,}. For theirs: {taken:,}.</source>
        <translation>冲突中保留我方 {kept:,} 项，采用对方 {taken:,} 项。</translation>
    </message>
    <message>
        <source>You have all of their work already.</source>
        <translation>您已有对方的全部成果。</translation>
    </message>
    <message>
        <source>Merging</source>
        <translation>正在合并</translation>
    </message>
    <message>
        <source>{name} has been merged. Undo reverses it.</source>
        <translation>已合并 {name}，撤销即可取消合并。</translation>
    </message>
    <message>
        <source>Pairs that you decided after comparing stay as you left them: {count}.</source>
        <translation>您在比较之后判定的 {count} 个词对保持不变。</translation>
    </message>
</context>
<context>
    <name>Messages</name>
    <message>
        <source>Duiyi</source>
        <translation>Duiyi</translation>
    </message>
</context>
<context>
    <name>Mine</name>
    <message>
        <source>&amp;Pages</source>
        <translation>网页(&amp;P)</translation>
    </message>
    <message>
        <source>Re&amp;gional Terms</source>
        <translation>地区用语(&amp;G)</translation>
    </message>
    <message>
        <source>&amp;Find Equivalents</source>
        <translation>查找对应词(&amp;F)</translation>
    </message>
    <message>
        <source>Open in &amp;Review</source>
        <translation>在“审订”中打开(&amp;R)</translation>
    </message>
    <message>
        <source>“{name}” is not there, or cannot be reached.</source>
        <translation>“{name}”不存在或无法访问。</translation>
    </message>
    <message>
        <source>Encoding</source>
        <translation>编码</translation>
    </message>
    <message>
        <source>More Options…</source>
        <translation>更多选项…</translation>
    </message>
    <message>
        <source>Find Equivalents</source>
        <translation>查找对应词</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>取消</translation>
    </message>
    <message>
        <source>Encoding, if a file does not show it</source>
        <translation>文件未标明时所用的编码</translation>
    </message>
    <message>
        <source>The project is read-only, so nothing can be added to it.</source>
        <translation>项目为只读，无法添加内容。</translation>
    </message>
    <message>
        <source>Choose the encoding above, and try again.</source>
        <translation>请在上方选择编码后重试。</translation>
    </message>
    <message>
        <source>Automatic</source>
        <translation>自动</translation>
    </message>
    <message>
        <source>Simplified Chinese (GB18030)</source>
        <translation>简体中文（GB18030）</translation>
    </message>
    <message>
        <source>Traditional Chinese (Big5)</source>
        <translation>繁体中文（Big5）</translation>
    </message>
    <message>
        <source>Japanese (Shift JIS)</source>
        <translation>日文（Shift JIS）</translation>
    </message>
    <message>
        <source>Japanese (EUC-JP)</source>
        <translation>日文（EUC-JP）</translation>
    </message>
    <message>
        <source>Western (Windows-1252)</source>
        <translation>西欧（Windows-1252）</translation>
    </message>
    <message>
        <source>Mining pages</source>
        <translation>正在挖掘网页</translation>
    </message>
    <message>
        <source>Pairing regional terms</source>
        <translation>正在配对地区用语</translation>
    </message>
</context>
<context>
    <name>MineWorkspace</name>
    <message>
        <source>Writers often gloss a term, as in “丞相 (chancellor)”. Duiyi gathers such glosses from your notes or from the web, and sends them to Review.</source>
        <translation>作者常为术语加注，如“丞相 (chancellor)”。Duiyi 从您的笔记或网上搜集这类夹注，送交“审订”。</translation>
    </message>
    <message>
        <source>The mainland says 软件 where Taiwan says 軟體. Give Duiyi plenty of text on one subject from each. They need not be translations. The pairs go to Review.</source>
        <translation>大陆说“软件”，台湾说“軟體”。请提供两地同一主题的大量文本，不必互为译文。找到的词对会送交“审订”。</translation>
    </message>
    <message>
        <source>Find equivalents in pages</source>
        <translation>从网页中查找对应词</translation>
    </message>
    <message>
        <source>Pair regional terms</source>
        <translation>配对地区用语</translation>
    </message>
    <message>
        <source>What to mine</source>
        <translation>挖掘内容</translation>
    </message>
    <message>
        <source>Pages</source>
        <translation>网页</translation>
    </message>
    <message>
        <source>Regional Terms</source>
        <translation>地区用语</translation>
    </message>
    <message>
        <source>Mining has finished. Terms sent to Review: {count:,}.</source>
        <translation>挖掘完成，已将 {count:,} 个术语送交“审订”。</translation>
    </message>
</context>
<context>
    <name>Navigator</name>
    <message>
        <source>Chapter</source>
        <translation>篇章</translation>
    </message>
    <message>
        <source>Translation</source>
        <translation>译文</translation>
    </message>
    <message>
        <source>Now in {chapter}</source>
        <translation>已转到 {chapter}</translation>
    </message>
</context>
<context>
    <name>NoteEditor</name>
    <message>
        <source>Note</source>
        <translation>注释</translation>
    </message>
    <message>
        <source>Save</source>
        <translation>保存</translation>
    </message>
    <message>
        <source>Discard what you have written?</source>
        <translation>放弃已写的内容？</translation>
    </message>
    <message>
        <source>Discard</source>
        <translation>放弃</translation>
    </message>
</context>
<context>
    <name>NotesDialog</name>
    <message>
        <source>Notes and credits</source>
        <translation>注释与署名</translation>
    </message>
    <message>
        <source>Notes and Credits: {title}</source>
        <translation>注释与署名：{title}</translation>
    </message>
    <message>
        <source>No credit was given.</source>
        <translation>未提供署名。</translation>
    </message>
</context>
<context>
    <name>Occurrence</name>
    <message>
        <source>confirmed</source>
        <translation>已确认</translation>
    </message>
    <message>
        <source>your choice of words</source>
        <translation>您选定的词语</translation>
    </message>
    <message>
        <source>left untranslated</source>
        <translation>未译出</translation>
    </message>
    <message>
        <source>not this term</source>
        <translation>并非该术语</translation>
    </message>
    <message>
        <source>sense {number}</source>
        <translation>义项 {number}</translation>
    </message>
    <message>
        <source>{translator} “{words}”</source>
        <translation>{translator}“{words}”</translation>
    </message>
    <message>
        <source>Select the words that render {term} here, then press 2. For words that stand apart, hold {key} or press Space between them.</source>
        <translation>选中此处翻译“{term}”的词语，然后按 2。词语不相连时，按住 {key} 选取，或在其间按空格键。</translation>
    </message>
</context>
<context>
    <name>OccurrenceActions</name>
    <message>
        <source>Confirm This Occurrence</source>
        <translation>确认此处</translation>
    </message>
    <message>
        <source>Rendered Here by Other Words</source>
        <translation>此处另有译法</translation>
    </message>
    <message>
        <source>Rendering Here</source>
        <translation>此处译法</translation>
    </message>
    <message>
        <source>The selected words render this one occurrence</source>
        <translation>所选词语仅作为此处的译法</translation>
    </message>
    <message>
        <source>Left Untranslated Here</source>
        <translation>此处未译出</translation>
    </message>
    <message>
        <source>Not This Term Here</source>
        <translation>此处并非该术语</translation>
    </message>
    <message>
        <source>Put This Occurrence in a Sense…</source>
        <translation>将此处归入义项…</translation>
    </message>
    <message>
        <source>Take Back What You Said Here</source>
        <translation>撤回对此处的判定</translation>
    </message>
    <message>
        <source>Take Back</source>
        <translation>撤回</translation>
    </message>
    <message>
        <source>Next Occurrence</source>
        <translation>下一处</translation>
    </message>
    <message>
        <source>This Occurrence</source>
        <translation>此处</translation>
    </message>
</context>
<context>
    <name>OccurrenceCommands</name>
    <message>
        <source>New Sense…</source>
        <translation>新义项…</translation>
    </message>
    <message>
        <source>Define this sense of {term} in a few words. You can edit it in Glossary.</source>
        <translation>请简要释义“{term}”的这一义项。之后可在术语表中修改。</translation>
    </message>
    <message>
        <source>New Sense</source>
        <translation>新义项</translation>
    </message>
    <message>
        <source>Add</source>
        <translation>添加</translation>
    </message>
    <message>
        <source>Taken back.</source>
        <translation>已撤回。</translation>
    </message>
</context>
<context>
    <name>OccurrenceStrip</name>
    <message>
        <source>✓ {term} here: {said}</source>
        <translation>✓ 此处的“{term}”：{said}</translation>
    </message>
</context>
<context>
    <name>OutcomeList</name>
    <message>
        <source>counted as “{words}”</source>
        <translation>计入“{words}”</translation>
    </message>
</context>
<context>
    <name>OwnNotes</name>
    <message>
        <source>Select some words, and press {keys} to write about them.</source>
        <translation>选中文字后按 {keys} 写笔记。</translation>
    </message>
    <message>
        <source>No notes</source>
        <translation>没有笔记</translation>
    </message>
    <message>
        <source>My notes</source>
        <translation>我的笔记</translation>
    </message>
    <message>
        <source>The note was deleted. Edit &gt; Undo brings it back.</source>
        <translation>笔记已删除。可用“编辑 &gt; 撤销”恢复。</translation>
    </message>
    <message>
        <source>Notes</source>
        <translation>笔记</translation>
    </message>
    <message>
        <source>Edit Note…</source>
        <translation>编辑笔记…</translation>
    </message>
    <message>
        <source>Delete Note</source>
        <translation>删除笔记</translation>
    </message>
    <message>
        <source>Its words are gone</source>
        <translation>原文已不存在</translation>
    </message>
</context>
<context>
    <name>PagesForm</name>
    <message>
        <source>Direction</source>
        <translation>方向</translation>
    </message>
    <message>
        <source>Terms</source>
        <translation>术语</translation>
    </message>
    <message>
        <source>From the Project</source>
        <translation>取自项目</translation>
    </message>
    <message>
        <source>Where to look</source>
        <translation>查找范围</translation>
    </message>
    <message>
        <source>Folder of pages</source>
        <translation>网页文件夹</translation>
    </message>
    <message>
        <source>Choose or drop a folder</source>
        <translation>选择或拖入文件夹</translation>
    </message>
    <message>
        <source>Addresses</source>
        <translation>网址</translation>
    </message>
    <message>
        <source>One a line</source>
        <translation>每行一个</translation>
    </message>
    <message>
        <source>The wiki&apos;s address</source>
        <translation>维基站点的网址</translation>
    </message>
    <message>
        <source>The server&apos;s address</source>
        <translation>服务器的网址</translation>
    </message>
    <message>
        <source>Your contact</source>
        <translation>您的联系方式</translation>
    </message>
    <message>
        <source>E-mail or web address</source>
        <translation>电子邮件或网址</translation>
    </message>
    <message>
        <source>Method</source>
        <translation>方法</translation>
    </message>
    <message>
        <source>Pages for each term</source>
        <translation>每个术语的网页数</translation>
    </message>
    <message>
        <source>Fetch again what was fetched this week</source>
        <translation>重新抓取一周内抓取过的网页</translation>
    </message>
    <message>
        <source>List the terms to look for.</source>
        <translation>请列出要查找的术语。</translation>
    </message>
    <message>
        <source>Choose the folder that holds the pages.</source>
        <translation>请选择网页所在的文件夹。</translation>
    </message>
    <message>
        <source>Give an address that begins with http:// or https://.</source>
        <translation>请输入以 http:// 或 https:// 开头的网址。</translation>
    </message>
    <message>
        <source>A folder on this computer</source>
        <translation>本机文件夹</translation>
    </message>
    <message>
        <source>A list of web addresses</source>
        <translation>网址列表</translation>
    </message>
    <message>
        <source>Wikipedia</source>
        <translation>维基百科</translation>
    </message>
    <message>
        <source>Another wiki (MediaWiki)</source>
        <translation>其他维基站点（MediaWiki）</translation>
    </message>
    <message>
        <source>A web search (SearXNG)</source>
        <translation>网络搜索（SearXNG）</translation>
    </message>
    <message>
        <source>Ranked (recommended)</source>
        <translation>综合排序（推荐）</translation>
    </message>
    <message>
        <source>Sent with each request, so that a site can reach you. Wikimedia asks for it.</source>
        <translation>随每次请求发送，以便网站联系您。维基媒体要求提供此项。</translation>
    </message>
    <message>
        <source>Your contact (optional)</source>
        <translation>您的联系方式（选填）</translation>
    </message>
    <message>
        <source>One a line, such as 丞相</source>
        <translation>每行一个，如：丞相</translation>
    </message>
    <message>
        <source>One a line, in English</source>
        <translation>每行一个，用英文</translation>
    </message>
    <message>
        <source>Please give one. Without it Wikimedia allows {rate} requests a minute, and this search may take {minutes:,} min.</source>
        <translation>请填写联系方式。否则维基媒体每分钟只允许 {rate} 次请求，本次搜索可能需要 {minutes:,} 分钟。</translation>
    </message>
    <message>
        <source>Reads HTML, Markdown and text files. Nothing leaves this computer.</source>
        <translation>读取 HTML、Markdown 和文本文件。任何内容都不会传出本机。</translation>
    </message>
    <message>
        <source>The site that will be asked shows here once you give its address.</source>
        <translation>输入网址后，这里会显示将要访问的网站。</translation>
    </message>
    <message>
        <source>Fetches pages from {sites}. Your terms are not sent.</source>
        <translation>从 {sites} 抓取网页，不会发送您的术语。</translation>
    </message>
    <message>
        <source>Fetches pages from {sites} and other sites, {count:,} in all. Your terms are not sent.</source>
        <translation>从 {sites} 等共 {count:,} 个网站抓取网页，不会发送您的术语。</translation>
    </message>
    <message>
        <source>Sends your terms ({count:,}) to {site}, which passes them to search engines. Then fetches the pages it finds, from any site.</source>
        <translation>将您的 {count:,} 个术语发送到 {site}，由它转交搜索引擎，再抓取找到的网页（可能来自任何网站）。</translation>
    </message>
    <message>
        <source>Sends your terms ({count:,}) to {site}, and fetches the pages it finds.</source>
        <translation>将您的 {count:,} 个术语发送到 {site}，并抓取找到的网页。</translation>
    </message>
    <message>
        <source>The project has no terms yet.</source>
        <translation>项目中尚无术语。</translation>
    </message>
    <message>
        <source>No English has been accepted yet.</source>
        <translation>尚未采纳任何英文对应词。</translation>
    </message>
</context>
<context>
    <name>PairList</name>
    <message>
        <source>Term</source>
        <translation>术语</translation>
    </message>
    <message>
        <source>Equivalent</source>
        <translation>对应词</translation>
    </message>
    <message>
        <source>Score</source>
        <translation>得分</translation>
    </message>
    <message>
        <source>Count</source>
        <translation>次数</translation>
    </message>
    <message>
        <source>Status</source>
        <translation>状态</translation>
    </message>
    <message>
        <source>no equivalent found</source>
        <translation>未找到对应词</translation>
    </message>
    <message>
        <source>does not occur</source>
        <translation>未出现</translation>
    </message>
    <message>
        <source>Proposed</source>
        <translation>推荐</translation>
    </message>
    <message>
        <source>Less likely</source>
        <translation>可能性较低</translation>
    </message>
</context>
<context>
    <name>PassageList</name>
    <message>
        <source>Passages: {count}</source>
        <translation>段落：{count}</translation>
    </message>
    <message>
        <source>Source</source>
        <translation>原文</translation>
    </message>
    <message>
        <source>Translation</source>
        <translation>译文</translation>
    </message>
    <message>
        <source>Translator</source>
        <translation>译者</translation>
    </message>
</context>
<context>
    <name>PassageView</name>
    <message>
        <source>Note</source>
        <translation>注释</translation>
    </message>
    <message>
        <source>Not translated</source>
        <translation>未译</translation>
    </message>
</context>
<context>
    <name>PathField</name>
    <message>
        <source>Choose a Folder…</source>
        <translation>选择文件夹…</translation>
    </message>
    <message>
        <source>Choose a File…</source>
        <translation>选择文件…</translation>
    </message>
</context>
<context>
    <name>Places</name>
    <message>
        <source>“{title}” is no longer in the project.</source>
        <translation>“{title}”已不在项目中。</translation>
    </message>
</context>
<context>
    <name>Placing</name>
    <message>
        <source>Which chapter does it translate?</source>
        <translation>这是哪一篇的译文？</translation>
    </message>
    <message>
        <source>None: leave it out</source>
        <translation>都不是，不导入</translation>
    </message>
    <message>
        <source>Chapter for {name}</source>
        <translation>{name} 所属的篇章</translation>
    </message>
    <message>
        <source>Not recognised</source>
        <translation>未能识别</translation>
    </message>
    <message>
        <source>Guessed from its text</source>
        <translation>根据内容推测</translation>
    </message>
    <message>
        <source>Guessed</source>
        <translation>推测</translation>
    </message>
</context>
<context>
    <name>PreferencesDialog</name>
    <message>
        <source>Preferences</source>
        <translation>偏好设置</translation>
    </message>
    <message>
        <source>Follow the system</source>
        <translation>跟随系统</translation>
    </message>
    <message>
        <source>Light</source>
        <translation>浅色</translation>
    </message>
    <message>
        <source>Dark</source>
        <translation>深色</translation>
    </message>
    <message>
        <source>Your &amp;name</source>
        <translation>您的姓名(&amp;N)</translation>
    </message>
    <message>
        <source>The history records it with each decision. Empty means your login name.</source>
        <translation>历史记录会为每项判定记下此姓名。留空则使用登录名。</translation>
    </message>
    <message>
        <source>&amp;Language</source>
        <translation>语言(&amp;L)</translation>
    </message>
    <message>
        <source>A new language shows the next time Duiyi starts.</source>
        <translation>新语言在下次启动 Duiyi 时生效。</translation>
    </message>
    <message>
        <source>&amp;Theme</source>
        <translation>主题(&amp;T)</translation>
    </message>
    <message>
        <source>Type &amp;size</source>
        <translation>字号(&amp;S)</translation>
    </message>
</context>
<context>
    <name>Preview</name>
    <message>
        <source>Chapter to preview</source>
        <translation>要预览的篇章</translation>
    </message>
    <message>
        <source>Preview</source>
        <translation>预览</translation>
    </message>
    <message>
        <source>Comparing with the project&apos;s texts…</source>
        <translation>正在与项目中的文本比对…</translation>
    </message>
    <message>
        <source>What to preview</source>
        <translation>预览内容</translation>
    </message>
    <message>
        <source>Text</source>
        <translation>正文</translation>
    </message>
    <message>
        <source>Chapters: {chapters:,} · Translations: {translations}</source>
        <translation>篇数：{chapters:,} · 译文：{translations}</translation>
    </message>
    <message>
        <source>Choose a chapter above to see the two side by side.</source>
        <translation>在上方选择一篇，即可对照查看。</translation>
    </message>
    <message>
        <source>Notes ({0:,})</source>
        <translation>注释（{0:,}）</translation>
    </message>
    <message>
        <source>Numbers ({0:,})</source>
        <translation>页码与编号（{0:,}）</translation>
    </message>
    <message>
        <source>Set aside ({0:,})</source>
        <translation>已剔出（{0:,}）</translation>
    </message>
    <message>
        <source>These are not aligned or counted. To keep a kind in the text, untick it.</source>
        <translation>这些内容不参与对齐和计数。若要把某一类留在正文中，请取消勾选。</translation>
    </message>
    <message>
        <source>Source</source>
        <translation>原文</translation>
    </message>
    <message>
        <source>There is no translation yet. Add its file now, or import it later.</source>
        <translation>尚无译文。可以现在添加译文文件，也可以日后导入。</translation>
    </message>
    <message>
        <source>The rows stay paired. Sentences within them are aligned after importing.</source>
        <translation>各行保持配对，行内的句子在导入后对齐。</translation>
    </message>
    <message>
        <source>Paragraphs need not line up here: they are aligned after importing.</source>
        <translation>此处段落不必一一对应，导入后会自动对齐。</translation>
    </message>
</context>
<context>
    <name>PreviewModel</name>
    <message>
        <source>Term</source>
        <translation>术语</translation>
    </message>
    <message>
        <source>Equivalent</source>
        <translation>对应词</translation>
    </message>
    <message>
        <source>Uses</source>
        <translation>次数</translation>
    </message>
    <message>
        <source>Score</source>
        <translation>得分</translation>
    </message>
</context>
<context>
    <name>Rail</name>
    <message>
        <source>Workspaces</source>
        <translation>工作区</translation>
    </message>
</context>
<context>
    <name>ReadActions</name>
    <message>
        <source>&amp;Text</source>
        <translation>正文(&amp;T)</translation>
    </message>
    <message>
        <source>&amp;Concordance</source>
        <translation>检索(&amp;C)</translation>
    </message>
    <message>
        <source>List every passage that has these words</source>
        <translation>列出含有这些词的所有文段</translation>
    </message>
    <message>
        <source>C&amp;hart</source>
        <translation>图表(&amp;H)</translation>
    </message>
    <message>
        <source>Chart the renderings by translator and by chapter</source>
        <translation>按译者和篇章绘制译法图表</translation>
    </message>
    <message>
        <source>Compare Translators</source>
        <translation>比较各家译法</translation>
    </message>
    <message>
        <source>Pre&amp;vious Chapter</source>
        <translation>上一篇(&amp;V)</translation>
    </message>
    <message>
        <source>&amp;Next Chapter</source>
        <translation>下一篇(&amp;N)</translation>
    </message>
    <message>
        <source>&amp;Make It a Term</source>
        <translation>设为术语(&amp;M)</translation>
    </message>
    <message>
        <source>Add the selected words to the terms in Review</source>
        <translation>将所选词语添加为“审订”中的术语</translation>
    </message>
    <message>
        <source>Open in &amp;Review</source>
        <translation>在“审订”中打开(&amp;R)</translation>
    </message>
    <message>
        <source>Copy with C&amp;itation</source>
        <translation>复制并附出处(&amp;I)</translation>
    </message>
    <message>
        <source>&amp;Bookmark</source>
        <translation>书签(&amp;B)</translation>
    </message>
    <message>
        <source>Write a Note…</source>
        <translation>写笔记…</translation>
    </message>
    <message>
        <source>Export My Notes…</source>
        <translation>导出我的笔记…</translation>
    </message>
    <message>
        <source>Check in &amp;Align</source>
        <translation>在“对齐”中核对(&amp;A)</translation>
    </message>
    <message>
        <source>&amp;Save Chart…</source>
        <translation>保存图表(&amp;S)…</translation>
    </message>
    <message>
        <source>&amp;Pinyin</source>
        <translation>汉语拼音(&amp;P)</translation>
    </message>
    <message>
        <source>&amp;Wade-Giles</source>
        <translation>威妥玛拼音(&amp;W)</translation>
    </message>
    <message>
        <source>Commentary and &amp;Footnotes</source>
        <translation>注疏与脚注(&amp;F)</translation>
    </message>
    <message>
        <source>Move Column &amp;Left</source>
        <translation>此栏左移(&amp;L)</translation>
    </message>
    <message>
        <source>Move Column Ri&amp;ght</source>
        <translation>此栏右移(&amp;G)</translation>
    </message>
    <message>
        <source>Notes and Cre&amp;dits</source>
        <translation>注释与署名(&amp;D)</translation>
    </message>
    <message>
        <source>Notes</source>
        <translation>注释</translation>
    </message>
    <message>
        <source>Save Chapter Side by Side…</source>
        <translation>保存本篇对照本…</translation>
    </message>
    <message>
        <source>Add a Translati&amp;on…</source>
        <translation>添加译文(&amp;O)…</translation>
    </message>
    <message>
        <source>R&amp;ename Chapter…</source>
        <translation>重命名篇章(&amp;E)…</translation>
    </message>
    <message>
        <source>Remove Chapter</source>
        <translation>移除篇章</translation>
    </message>
    <message>
        <source>Rename Translation…</source>
        <translation>重命名译文…</translation>
    </message>
    <message>
        <source>Set Translation&apos;s Language…</source>
        <translation>设置译文的语言…</translation>
    </message>
    <message>
        <source>Remove Translation from Chapter</source>
        <translation>从本篇移除译文</translation>
    </message>
</context>
<context>
    <name>ReadWorkspace</name>
    <message>
        <source>Lists</source>
        <translation>列表</translation>
    </message>
    <message>
        <source>Chapters</source>
        <translation>篇目</translation>
    </message>
    <message>
        <source>Bookmarks</source>
        <translation>书签</translation>
    </message>
    <message>
        <source>Notes</source>
        <translation>笔记</translation>
    </message>
    <message>
        <source>Views</source>
        <translation>视图</translation>
    </message>
    <message>
        <source>Text</source>
        <translation>正文</translation>
    </message>
    <message>
        <source>Concordance</source>
        <translation>检索</translation>
    </message>
    <message>
        <source>Chart</source>
        <translation>图表</translation>
    </message>
    <message>
        <source>Compare</source>
        <translation>比较</translation>
    </message>
    <message>
        <source>This project has no texts yet</source>
        <translation>此项目尚无文本</translation>
    </message>
    <message>
        <source>Import a Chinese text and its translations, or drop their files here.</source>
        <translation>请导入中文原文及其译文，或将文件拖到此处。</translation>
    </message>
    <message>
        <source>Notes ({count})</source>
        <translation>注释（{count}）</translation>
    </message>
    <message>
        <source>Credits</source>
        <translation>署名</translation>
    </message>
</context>
<context>
    <name>ReadingsModel</name>
    <message>
        <source>Word</source>
        <translation>词语</translation>
    </message>
    <message>
        <source>Reading</source>
        <translation>读音</translation>
    </message>
    <message>
        <source>From</source>
        <translation>来源</translation>
    </message>
    <message>
        <source>You</source>
        <translation>您</translation>
    </message>
    <message>
        <source>Built in</source>
        <translation>内置</translation>
    </message>
</context>
<context>
    <name>ReadingsPage</name>
    <message>
        <source>Historical readings</source>
        <translation>古读</translation>
    </message>
    <message>
        <source>Word</source>
        <translation>词语</translation>
    </message>
    <message>
        <source>Pinyin, such as chan2 yu2</source>
        <translation>拼音，如 chan2 yu2</translation>
    </message>
    <message>
        <source>Reading</source>
        <translation>读音</translation>
    </message>
    <message>
        <source>Add</source>
        <translation>添加</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>移除</translation>
    </message>
    <message>
        <source>Names that are not read as their characters usually are. Duiyi shows these readings and matches romanised names against them. Double-click a reading to change it.</source>
        <translation>这些专名不按汉字的通常读音来读。Duiyi 会显示这些读音，并据此匹配音译的专名。双击读音即可修改。</translation>
    </message>
</context>
<context>
    <name>ReasonsPanel</name>
    <message>
        <source>About the equivalent</source>
        <translation>关于此对应词</translation>
    </message>
    <message>
        <source>Decision</source>
        <translation>判定</translation>
    </message>
    <message>
        <source>Why this one</source>
        <translation>推荐理由</translation>
    </message>
    <message>
        <source>One name, several spellings</source>
        <translation>同一名称，多种拼法</translation>
    </message>
    <message>
        <source>Also written</source>
        <translation>又作</translation>
    </message>
    <message>
        <source>Typical contexts</source>
        <translation>典型语境</translation>
    </message>
    <message>
        <source>Found by</source>
        <translation>查找方法</translation>
    </message>
    <message>
        <source>Your dictionaries</source>
        <translation>您的词典</translation>
    </message>
    <message>
        <source>Level {level} of 4</source>
        <translation>第 {level} 级（共 4 级）</translation>
    </message>
</context>
<context>
    <name>RegionalForm</name>
    <message>
        <source>A file or a folder</source>
        <translation>文件或文件夹</translation>
    </message>
    <message>
        <source>Mainland corpus</source>
        <translation>大陆语料</translation>
    </message>
    <message>
        <source>Taiwan corpus</source>
        <translation>台湾语料</translation>
    </message>
    <message>
        <source>Direction</source>
        <translation>方向</translation>
    </message>
    <message>
        <source>Terms</source>
        <translation>术语</translation>
    </message>
    <message>
        <source>Allowed equivalents</source>
        <translation>限定的对应词</translation>
    </message>
    <message>
        <source>One a line. If empty, any word may be chosen.</source>
        <translation>每行一个。留空则不限。</translation>
    </message>
    <message>
        <source>Method</source>
        <translation>方法</translation>
    </message>
    <message>
        <source>What is compared</source>
        <translation>比较的内容</translation>
    </message>
    <message>
        <source>As the method suggests</source>
        <translation>依方法而定</translation>
    </message>
    <message>
        <source>Iterations</source>
        <translation>迭代次数</translation>
    </message>
    <message>
        <source>Nothing leaves this computer.</source>
        <translation>任何内容都不会传出本机。</translation>
    </message>
    <message>
        <source>Choose the mainland corpus.</source>
        <translation>请选择大陆语料。</translation>
    </message>
    <message>
        <source>Choose the Taiwan corpus.</source>
        <translation>请选择台湾语料。</translation>
    </message>
    <message>
        <source>The two corpora are the same; choose another.</source>
        <translation>两份语料相同，请另选一份。</translation>
    </message>
    <message>
        <source>Mainland to Taiwan</source>
        <translation>由大陆查台湾</translation>
    </message>
    <message>
        <source>Taiwan to mainland</source>
        <translation>由台湾查大陆</translation>
    </message>
    <message>
        <source>Both directions combined</source>
        <translation>双向结合</translation>
    </message>
    <message>
        <source>Similar contexts (recommended)</source>
        <translation>相似语境（推荐）</translation>
    </message>
    <message>
        <source>Expectation maximisation (EM)</source>
        <translation>期望最大化（EM）</translation>
    </message>
    <message>
        <source>Words on each side</source>
        <translation>两侧的词</translation>
    </message>
    <message>
        <source>Characters on each side</source>
        <translation>两侧的字</translation>
    </message>
    <message>
        <source>Words on each side, and the term</source>
        <translation>两侧的词及术语本身</translation>
    </message>
    <message>
        <source>Characters on each side, and the term</source>
        <translation>两侧的字及术语本身</translation>
    </message>
    <message>
        <source>Terms (optional)</source>
        <translation>术语（选填）</translation>
    </message>
    <message>
        <source>Taiwan terms, one a line. If empty, Duiyi finds them.</source>
        <translation>台湾用语，每行一个。留空则自动查找。</translation>
    </message>
    <message>
        <source>Mainland terms, one a line. If empty, Duiyi finds them.</source>
        <translation>大陆用语，每行一个。留空则自动查找。</translation>
    </message>
</context>
<context>
    <name>ResourcesDialog</name>
    <message>
        <source>Project Resources</source>
        <translation>项目资源</translation>
    </message>
    <message>
        <source>StarDict (choose the .ifo file), a list in the form of CC-CEDICT, or a table. Look-up shows them before CC-CEDICT, and they inform the ranking. They are kept on this computer, outside the project.</source>
        <translation>StarDict 词典（请选择 .ifo 文件）、CC-CEDICT 格式的词表或表格。查词时它们排在 CC-CEDICT 之前，并为排序提供参考。词典保存在本机，不存入项目。</translation>
    </message>
    <message>
        <source>Entries</source>
        <translation>词条</translation>
    </message>
    <message>
        <source>Pairs that you trust, from a table, a text file or TBX. They guide the alignment and the ranking, but are not accepted for you.</source>
        <translation>您信得过的词对，可取自表格、文本文件或 TBX。它们用于辅助对齐和排序，但不会自动采纳。</translation>
    </message>
    <message>
        <source>Pairs</source>
        <translation>词对数</translation>
    </message>
    <message>
        <source>English on the same subject, which need not translate anything. It shows which phrases belong together, and how they are used.</source>
        <translation>同一主题的英文文本，不必是译文。用于判断哪些词构成短语，并提供用例。</translation>
    </message>
    <message>
        <source>Words</source>
        <translation>词数</translation>
    </message>
    <message>
        <source>Readings</source>
        <translation>读音</translation>
    </message>
    <message>
        <source>Dictionaries</source>
        <translation>词典</translation>
    </message>
    <message>
        <source>Glossaries</source>
        <translation>术语表</translation>
    </message>
    <message>
        <source>Reference English</source>
        <translation>英文参考语料</translation>
    </message>
    <message>
        <source>Changes are saved in the project at once, and count from the next analysis.</source>
        <translation>更改会立即保存到项目中，并从下次分析起生效。</translation>
    </message>
</context>
<context>
    <name>ResultPane</name>
    <message>
        <source>What was changed or left out</source>
        <translation>改动或略去的内容</translation>
    </message>
    <message>
        <source>Progress</source>
        <translation>进度</translation>
    </message>
    <message>
        <source>Drop files or a folder here</source>
        <translation>将文件或文件夹拖到此处</translation>
    </message>
    <message>
        <source>A Classical Chinese text with its translations, in separate files or in one table; or a translation of a chapter that the project already has.

Text, Word, PDF, EPUB, web pages, Excel, CSV, Kanripo, TEI, TMX and others</source>
        <translation>文言原文及其译文，可分为多个文件，也可合在一张表中；或是项目中已有某篇的译文。

文本、Word、PDF、EPUB、网页、Excel、CSV、Kanripo、TEI、TMX 等</translation>
    </message>
    <message>
        <source>This is a glossary</source>
        <translation>这是术语表</translation>
    </message>
    <message>
        <source>Import as a Glossary…</source>
        <translation>作为术语表导入…</translation>
    </message>
    <message>
        <source>More warnings below: {count:,}.</source>
        <translation>下方另有 {count:,} 条警告。</translation>
    </message>
    <message>
        <source>Reading…</source>
        <translation>正在读取…</translation>
    </message>
    <message>
        <source>This cannot be imported as it is</source>
        <translation>无法按现状导入</translation>
    </message>
    <message>
        <source>One question</source>
        <translation>请确认一点</translation>
    </message>
</context>
<context>
    <name>Results</name>
    <message>
        <source>Find a pair</source>
        <translation>查找词对</translation>
    </message>
    <message>
        <source>All candidates</source>
        <translation>全部候选词</translation>
    </message>
    <message>
        <source>Mined pairs</source>
        <translation>挖掘到的词对</translation>
    </message>
    <message>
        <source>Snippets</source>
        <translation>摘录</translation>
    </message>
    <message>
        <source>Skipped</source>
        <translation>已跳过</translation>
    </message>
    <message>
        <source>Evidence</source>
        <translation>证据</translation>
    </message>
    <message>
        <source>Try other terms, or more text.</source>
        <translation>请换用其他术语，或提供更多文本。</translation>
    </message>
    <message>
        <source>Nothing was found</source>
        <translation>未找到任何结果</translation>
    </message>
    <message>
        <source>Terms mined earlier: {queued:,}</source>
        <translation>此前挖掘的术语：{queued:,}</translation>
    </message>
    <message>
        <source>No page could be read.</source>
        <translation>未能读取任何网页。</translation>
    </message>
    <message>
        <source>Terms sent to Review: {queued:,} of {terms:,} · Texts read: {read:,}</source>
        <translation>送交“审订”的术语：{queued:,} / {terms:,} · 已读文本：{read:,}</translation>
    </message>
    <message>
        <source>What was skipped, and why</source>
        <translation>跳过的内容及原因</translation>
    </message>
    <message>
        <source>Skipped ({count:,})</source>
        <translation>已跳过（{count:,}）</translation>
    </message>
</context>
<context>
    <name>Review</name>
    <message>
        <source>&amp;Accept</source>
        <translation>采纳(&amp;A)</translation>
    </message>
    <message>
        <source>&amp;Reject</source>
        <translation>否决(&amp;R)</translation>
    </message>
    <message>
        <source>&amp;Flag</source>
        <translation>存疑(&amp;F)</translation>
    </message>
    <message>
        <source>&amp;Edit…</source>
        <translation>编辑(&amp;E)…</translation>
    </message>
    <message>
        <source>Part or Join Spellings…</source>
        <translation>分开或合并拼写…</translation>
    </message>
    <message>
        <source>&amp;Clear Decision</source>
        <translation>清除判定(&amp;C)</translation>
    </message>
    <message>
        <source>Accept the Term&apos;s Remaining Proposa&amp;ls</source>
        <translation>采纳此术语的其余推荐词(&amp;L)</translation>
    </message>
    <message>
        <source>Re&amp;ject the Term&apos;s Remaining Proposals</source>
        <translation>否决此术语的其余推荐词(&amp;J)</translation>
    </message>
    <message>
        <source>Accept A&amp;bove a Score…</source>
        <translation>按得分批量采纳(&amp;B)…</translation>
    </message>
    <message>
        <source>&amp;Mend to the Selected Words</source>
        <translation>修正为所选词语(&amp;M)</translation>
    </message>
    <message>
        <source>Mend Equivalent</source>
        <translation>修正对应词</translation>
    </message>
    <message>
        <source>Accept the selected words in place of the current equivalent</source>
        <translation>采纳所选词语，取代当前对应词</translation>
    </message>
    <message>
        <source>Add Equ&amp;ivalent…</source>
        <translation>添加对应词(&amp;I)…</translation>
    </message>
    <message>
        <source>Add &amp;Term…</source>
        <translation>添加术语(&amp;T)…</translation>
    </message>
    <message>
        <source>Add Reference Englis&amp;h…</source>
        <translation>添加英文参考语料(&amp;H)…</translation>
    </message>
    <message>
        <source>Anal&amp;yse Again</source>
        <translation>重新分析(&amp;Y)</translation>
    </message>
    <message>
        <source>&amp;Dismiss the Term, or Take It Back</source>
        <translation>排除或恢复此术语(&amp;D)</translation>
    </message>
    <message>
        <source>Dismiss Several Terms…</source>
        <translation>批量排除术语…</translation>
    </message>
    <message>
        <source>Finish the Term, or Reopen It</source>
        <translation>完成或重开此术语</translation>
    </message>
    <message>
        <source>Mend the Term&apos;s Bo&amp;undary…</source>
        <translation>修正术语边界(&amp;U)…</translation>
    </message>
    <message>
        <source>Correct the Reading</source>
        <translation>更正读音</translation>
    </message>
    <message>
        <source>Lin&amp;k to Other Terms…</source>
        <translation>关联其他术语(&amp;K)…</translation>
    </message>
    <message>
        <source>&amp;Next Undecided</source>
        <translation>下一待定项(&amp;N)</translation>
    </message>
    <message>
        <source>Ne&amp;xt Term</source>
        <translation>下一术语(&amp;X)</translation>
    </message>
    <message>
        <source>Previ&amp;ous Term</source>
        <translation>上一术语(&amp;O)</translation>
    </message>
    <message>
        <source>Next Tab of E&amp;vidence</source>
        <translation>下一个证据标签页(&amp;V)</translation>
    </message>
    <message>
        <source>Filter and &amp;Sort</source>
        <translation>筛选与排序(&amp;S)</translation>
    </message>
    <message>
        <source>Sho&amp;w All Terms</source>
        <translation>显示全部术语(&amp;W)</translation>
    </message>
    <message>
        <source>Show the &amp;Passage in Read</source>
        <translation>在“阅读”中显示此文段(&amp;P)</translation>
    </message>
    <message>
        <source>Read</source>
        <translation>阅读</translation>
    </message>
    <message>
        <source>Show the Entry in &amp;Glossary</source>
        <translation>在“术语表”中显示词条(&amp;G)</translation>
    </message>
    <message>
        <source>Entry</source>
        <translation>词条</translation>
    </message>
    <message>
        <source>Source</source>
        <translation>原文</translation>
    </message>
    <message>
        <source>Translation</source>
        <translation>译文</translation>
    </message>
    <message>
        <source>Where</source>
        <translation>出处</translation>
    </message>
    <message>
        <source>in a longer term</source>
        <translation>见于更长的术语</translation>
    </message>
    <message>
        <source>{count:,}× in {words:,} words · {rate:,.1f} per million</source>
        <translation>{words:,} 词中出现 {count:,} 次 · 每百万词 {rate:,.1f} 次</translation>
    </message>
    <message>
        <source>Example</source>
        <translation>用例</translation>
    </message>
    <message>
        <source>Corpus</source>
        <translation>语料</translation>
    </message>
    <message>
        <source>Snippet</source>
        <translation>摘录</translation>
    </message>
    <message>
        <source>Origin</source>
        <translation>出处</translation>
    </message>
</context>
<context>
    <name>ReviewWorkspace</name>
    <message>
        <source>Equivalents</source>
        <translation>对应词</translation>
    </message>
    <message>
        <source>Loading the terms…</source>
        <translation>正在加载术语…</translation>
    </message>
    <message>
        <source>More</source>
        <translation>更多</translation>
    </message>
    <message>
        <source>No term matches</source>
        <translation>没有匹配的术语</translation>
    </message>
    <message>
        <source>Change the search or the filter, or add the term that you miss.</source>
        <translation>请更改搜索或筛选条件，或添加缺少的术语。</translation>
    </message>
    <message>
        <source>No terms yet</source>
        <translation>尚无术语</translation>
    </message>
    <message>
        <source>Analyse the texts to find their terms and how each is translated.</source>
        <translation>分析文本，即可找出其中的术语及其译法。</translation>
    </message>
    <message>
        <source>Nothing to review yet</source>
        <translation>尚无可审订的内容</translation>
    </message>
    <message>
        <source>Import a text and its translations, then analyse them.</source>
        <translation>请导入原文及其译文，然后进行分析。</translation>
    </message>
    <message>
        <source>Nothing else in this list is undecided.</source>
        <translation>此列表中没有其他待定项。</translation>
    </message>
    <message>
        <source>{term} is not among the terms yet.</source>
        <translation>“{term}”尚未列为术语。</translation>
    </message>
    <message>
        <source>Add It</source>
        <translation>添加</translation>
    </message>
</context>
<context>
    <name>RowCommands</name>
    <message>
        <source>Copied with its citation.</source>
        <translation>已连同出处一起复制。</translation>
    </message>
</context>
<context>
    <name>Saving</name>
    <message>
        <source>{name} exists already.</source>
        <translation>{name} 已存在。</translation>
    </message>
    <message>
        <source>Replace It</source>
        <translation>替换</translation>
    </message>
    <message>
        <source>Excel workbook</source>
        <translation>Excel 工作簿</translation>
    </message>
    <message>
        <source>CSV table</source>
        <translation>CSV 表格</translation>
    </message>
    <message>
        <source>Save Table</source>
        <translation>保存表格</translation>
    </message>
    <message>
        <source>The table was saved as {name}.</source>
        <translation>表格已保存为 {name}。</translation>
    </message>
    <message>
        <source>Saving the table</source>
        <translation>正在保存表格</translation>
    </message>
    <message>
        <source>The table was copied.</source>
        <translation>表格已复制。</translation>
    </message>
</context>
<context>
    <name>ScopeField</name>
    <message>
        <source>All chapters</source>
        <translation>所有篇</translation>
    </message>
    <message>
        <source>Chapters to search</source>
        <translation>检索范围</translation>
    </message>
    <message>
        <source>Chapters to search, by number or title: 7-9, 48, 世家</source>
        <translation>检索范围，按篇号或篇名：7-9, 48, 世家</translation>
    </message>
</context>
<context>
    <name>ScorePlot</name>
    <message>
        <source>Score at each iteration</source>
        <translation>每次迭代的得分</translation>
    </message>
    <message>
        <source>Iteration</source>
        <translation>迭代</translation>
    </message>
</context>
<context>
    <name>Searching</name>
    <message>
        <source>Search in any language</source>
        <translation>用任何语言搜索</translation>
    </message>
</context>
<context>
    <name>SelectionBar</name>
    <message>
        <source>“{words}”</source>
        <translation>“{words}”</translation>
    </message>
</context>
<context>
    <name>SenseTree</name>
    <message>
        <source>Senses and their equivalents</source>
        <translation>义项及其对应词</translation>
    </message>
    <message>
        <source>Not in a sense yet</source>
        <translation>尚未归入义项</translation>
    </message>
    <message>
        <source>Sense {number}</source>
        <translation>义项 {number}</translation>
    </message>
    <message>
        <source>empty, so left out</source>
        <translation>为空，不予收录</translation>
    </message>
</context>
<context>
    <name>Session</name>
    <message>
        <source>The project could not be created.</source>
        <translation>无法创建项目。</translation>
    </message>
    <message>
        <source>Duiyi is still working: {job}</source>
        <translation>Duiyi 尚有任务未完成：{job}</translation>
    </message>
    <message>
        <source>If you stop it now, your decisions and all finished work are kept.</source>
        <translation>即使现在停止，您的判定和已完成的工作也会保留。</translation>
    </message>
    <message>
        <source>Stop It</source>
        <translation>停止</translation>
    </message>
    <message>
        <source>Your last change was not saved. Please make it again.</source>
        <translation>上一项更改未能保存，请重新操作。</translation>
    </message>
    <message>
        <source>No more backups will be made until the project is opened again. {cause}</source>
        <translation>重新打开项目之前，不会再进行备份。{cause}</translation>
    </message>
</context>
<context>
    <name>ShijiDialog</name>
    <message>
        <source>Get the Shi Ji</source>
        <translation>获取《史记》</translation>
    </message>
    <message>
        <source>Download from GitHub</source>
        <translation>从 GitHub 下载</translation>
    </message>
    <message>
        <source>Take from a folder</source>
        <translation>从文件夹读取</translation>
    </message>
    <message>
        <source>Folder with the files</source>
        <translation>文件所在的文件夹</translation>
    </message>
    <message>
        <source>New project</source>
        <translation>新建项目</translation>
    </message>
    <message>
        <source>Add to the open project</source>
        <translation>添加到当前项目</translation>
    </message>
    <message>
        <source>Shi Ji</source>
        <translation>史记</translation>
    </message>
    <message>
        <source>Project file</source>
        <translation>项目文件</translation>
    </message>
    <message>
        <source>It holds chinesenotes.com and Classical-Modern</source>
        <translation>内含 chinesenotes.com 和 Classical-Modern</translation>
    </message>
    <message>
        <source>All 130 chapters, aligned. Add your own translations afterwards.</source>
        <translation>全书 130 篇，逐句对齐。之后可添加您自己的译文。</translation>
    </message>
    <message>
        <source>Cancelled. Downloaded files are kept, and the next try goes on from there.</source>
        <translation>已取消。已下载的文件会保留，下次从中断处继续。</translation>
    </message>
    <message>
        <source>The Chinese text</source>
        <translation>原文</translation>
    </message>
    <message>
        <source>Modern Chinese, with gaps</source>
        <translation>白话译文（有缺漏）</translation>
    </message>
    <message>
        <source>English, chapters 1–3</source>
        <translation>英译（第 1–3 篇）</translation>
    </message>
    <message>
        <source>Japanese (kundoku) with notes, chapters 61–65</source>
        <translation>日文训读及注释，第 61–65 篇</translation>
    </message>
    <message>
        <source>Choose…</source>
        <translation>选择…</translation>
    </message>
    <message>
        <source>Choose the folder</source>
        <translation>选择文件夹</translation>
    </message>
    <message>
        <source>Choose the project file</source>
        <translation>选择项目文件</translation>
    </message>
    <message>
        <source>Files</source>
        <translation>文件</translation>
    </message>
    <message>
        <source>Project</source>
        <translation>项目</translation>
    </message>
    <message>
        <source>Add the rest to the open project, which has {present} of {whole}</source>
        <translation>将其余各篇加入当前项目（已有 {present} 篇，共 {whole} 篇）</translation>
    </message>
    <message>
        <source>Add the Japanese to the open project</source>
        <translation>将日文训读添加到当前项目</translation>
    </message>
    <message>
        <source>Getting the Shi Ji</source>
        <translation>正在获取《史记》</translation>
    </message>
    <message>
        <source>Choose the folder that holds the files.</source>
        <translation>请选择文件所在的文件夹。</translation>
    </message>
    <message>
        <source>The Shi Ji is on its way already.</source>
        <translation>《史记》已在获取中。</translation>
    </message>
    <message>
        <source>Choose where the project should go.</source>
        <translation>请选择项目的保存位置。</translation>
    </message>
    <message>
        <source>{name} exists already. Choose another name.</source>
        <translation>{name} 已存在，请改用其他名称。</translation>
    </message>
    <message>
        <source>Fetching and checking the files…</source>
        <translation>正在获取并校验文件…</translation>
    </message>
    <message>
        <source>Aligning the chapters…</source>
        <translation>正在对齐各篇…</translation>
    </message>
    <message>
        <source>The Shi Ji is ready in {path}.</source>
        <translation>《史记》已就绪，位于 {path}。</translation>
    </message>
    <message>
        <source>The Shi Ji is ready to read. Analyse it to find its terms.</source>
        <translation>《史记》已可阅读。分析后即可找出其中的术语。</translation>
    </message>
    <message>
        <source>The folder lacks the Japanese.</source>
        <translation>该文件夹中没有日文训读。</translation>
    </message>
</context>
<context>
    <name>ShortcutsDialog</name>
    <message>
        <source>Keyboard Shortcuts</source>
        <translation>键盘快捷键</translation>
    </message>
    <message>
        <source>Everywhere</source>
        <translation>通用</translation>
    </message>
</context>
<context>
    <name>SpellingsDialog</name>
    <message>
        <source>Spellings</source>
        <translation>拼写</translation>
    </message>
    <message>
        <source>Apply</source>
        <translation>应用</translation>
    </message>
    <message>
        <source>These count as one equivalent. Give a spelling its own decision to part it.</source>
        <translation>这些拼写算作同一个对应词。对某个拼写单独判定，即可将它分出。</translation>
    </message>
    <message>
        <source>It is spelt in only one way.</source>
        <translation>它只有一种拼写。</translation>
    </message>
    <message>
        <source>With the others</source>
        <translation>与其余合并</translation>
    </message>
</context>
<context>
    <name>StandardActions</name>
    <message>
        <source>&amp;New Project…</source>
        <translation>新建项目(&amp;N)…</translation>
    </message>
    <message>
        <source>&amp;Open Project…</source>
        <translation>打开项目(&amp;O)…</translation>
    </message>
    <message>
        <source>Open the &amp;Sample</source>
        <translation>打开示例(&amp;S)</translation>
    </message>
    <message>
        <source>&amp;Get the Shi Ji…</source>
        <translation>获取《史记》(&amp;G)…</translation>
    </message>
    <message>
        <source>&amp;Import Texts…</source>
        <translation>导入文本(&amp;I)…</translation>
    </message>
    <message>
        <source>Import</source>
        <translation>导入</translation>
    </message>
    <message>
        <source>Add a source text and its translations</source>
        <translation>添加原文及其译文</translation>
    </message>
    <message>
        <source>&amp;Quit</source>
        <translation>退出(&amp;Q)</translation>
    </message>
    <message>
        <source>Cu&amp;t</source>
        <translation>剪切(&amp;T)</translation>
    </message>
    <message>
        <source>&amp;Copy</source>
        <translation>复制(&amp;C)</translation>
    </message>
    <message>
        <source>&amp;Paste</source>
        <translation>粘贴(&amp;P)</translation>
    </message>
    <message>
        <source>Pr&amp;eferences…</source>
        <translation>偏好设置(&amp;E)…</translation>
    </message>
    <message>
        <source>&amp;Larger Type</source>
        <translation>增大字号(&amp;L)</translation>
    </message>
    <message>
        <source>&amp;Smaller Type</source>
        <translation>减小字号(&amp;S)</translation>
    </message>
    <message>
        <source>&amp;Normal Type</source>
        <translation>默认字号(&amp;N)</translation>
    </message>
    <message>
        <source>&amp;Dark Theme</source>
        <translation>深色主题(&amp;D)</translation>
    </message>
    <message>
        <source>&amp;Full Screen</source>
        <translation>全屏(&amp;F)</translation>
    </message>
    <message>
        <source>&amp;Cancel Running Jobs</source>
        <translation>取消正在运行的任务(&amp;C)</translation>
    </message>
    <message>
        <source>&amp;Help for This Screen</source>
        <translation>当前界面的帮助(&amp;H)</translation>
    </message>
    <message>
        <source>&amp;Manual</source>
        <translation>手册(&amp;M)</translation>
    </message>
    <message>
        <source>&amp;Keyboard Shortcuts</source>
        <translation>键盘快捷键(&amp;K)</translation>
    </message>
    <message>
        <source>Show the &amp;Log Folder</source>
        <translation>显示日志文件夹(&amp;L)</translation>
    </message>
    <message>
        <source>&amp;About Duiyi</source>
        <translation>关于 Duiyi(&amp;A)</translation>
    </message>
    <message>
        <source>&amp;Export…</source>
        <translation>导出(&amp;E)…</translation>
    </message>
    <message>
        <source>Write the glossary or the aligned texts to a file</source>
        <translation>将术语表或对齐文本写入文件</translation>
    </message>
    <message>
        <source>&amp;Close Project</source>
        <translation>关闭项目(&amp;C)</translation>
    </message>
    <message>
        <source>&amp;Find</source>
        <translation>查找(&amp;F)</translation>
    </message>
    <message>
        <source>&amp;Search the Texts</source>
        <translation>检索全文(&amp;S)</translation>
    </message>
    <message>
        <source>&amp;History…</source>
        <translation>历史记录(&amp;H)…</translation>
    </message>
    <message>
        <source>&amp;Backups…</source>
        <translation>备份(&amp;B)…</translation>
    </message>
    <message>
        <source>&amp;Undo</source>
        <translation>撤销(&amp;U)</translation>
    </message>
    <message>
        <source>&amp;Redo</source>
        <translation>重做(&amp;R)</translation>
    </message>
    <message>
        <source>&amp;Analyse…</source>
        <translation>分析(&amp;A)…</translation>
    </message>
    <message>
        <source>Align the texts and find the terms&apos; equivalents</source>
        <translation>对齐文本并查找术语的对应词</translation>
    </message>
    <message>
        <source>Import a G&amp;lossary…</source>
        <translation>导入术语表(&amp;L)…</translation>
    </message>
    <message>
        <source>&amp;Resources…</source>
        <translation>资源(&amp;R)…</translation>
    </message>
    <message>
        <source>&amp;Merge a Colleague&apos;s Project…</source>
        <translation>合并同事的项目(&amp;M)…</translation>
    </message>
</context>
<context>
    <name>StatusBar</name>
    <message>
        <source>Read-only</source>
        <translation>只读</translation>
    </message>
    <message>
        <source>Cancelled: {job}. Finished work is kept.</source>
        <translation>已取消：{job}。已完成的工作会保留。</translation>
    </message>
</context>
<context>
    <name>SyntaxHint</name>
    <message>
        <source>Either</source>
        <translation>任一个</translation>
    </message>
    <message>
        <source>Any one character or letter</source>
        <translation>任意一个字或字母</translation>
    </message>
    <message>
        <source>Any run of them, within a clause or a word</source>
        <translation>同一分句或单词内的任意多个字或字母</translation>
    </message>
    <message>
        <source>Both in one paragraph</source>
        <translation>同在一段之中</translation>
    </message>
    <message>
        <source>At most 20 characters or words apart</source>
        <translation>相距至多 20 字或 20 词</translation>
    </message>
    <message>
        <source>A regular expression</source>
        <translation>正则表达式</translation>
    </message>
    <message>
        <source>Just these words: no operators, and no other names</source>
        <translation>只找这些字：不含运算符，也不含别名</translation>
    </message>
</context>
<context>
    <name>TakingButton</name>
    <message>
        <source>&amp;Copy All Lines</source>
        <translation>复制所有行(&amp;C)</translation>
    </message>
    <message>
        <source>&amp;Save as Excel or CSV…</source>
        <translation>另存为 Excel 或 CSV(&amp;S)…</translation>
    </message>
    <message>
        <source>Export</source>
        <translation>导出</translation>
    </message>
</context>
<context>
    <name>TermCommands</name>
    <message>
        <source>{term} is a term again.</source>
        <translation>{term} 已恢复为术语。</translation>
    </message>
    <message>
        <source>{term} is dismissed. Undo brings it back.</source>
        <translation>已排除 {term}。撤销即可恢复。</translation>
    </message>
    <message>
        <source>{term} is open again.</source>
        <translation>{term} 已重开。</translation>
    </message>
    <message>
        <source>{term} is finished.</source>
        <translation>{term} 已完成。</translation>
    </message>
    <message>
        <source>Mending {term}</source>
        <translation>正在修正 {term}</translation>
    </message>
</context>
<context>
    <name>TermHeading</name>
    <message>
        <source>Double-click to correct the reading</source>
        <translation>双击以更正读音</translation>
    </message>
    <message>
        <source>(reading uncertain)</source>
        <translation>（读音待考）</translation>
    </message>
    <message>
        <source>Pinyin, such as chan2 yu2</source>
        <translation>拼音，如 chan2 yu2</translation>
    </message>
    <message>
        <source>Reading</source>
        <translation>读音</translation>
    </message>
    <message>
        <source>Kind of term</source>
        <translation>术语类别</translation>
    </message>
    <message>
        <source>The kind of term. Correct it if it is wrong.</source>
        <translation>术语的类别，如有误请更正。</translation>
    </message>
    <message>
        <source>Look Up</source>
        <translation>查词典</translation>
    </message>
    <message>
        <source>Open a dictionary in your browser</source>
        <translation>在浏览器中打开词典</translation>
    </message>
    <message>
        <source>Also called {terms}</source>
        <translation>又称 {terms}</translation>
    </message>
    <message>
        <source>See also {terms}</source>
        <translation>参见 {terms}</translation>
    </message>
    <message>
        <source>Double-click to confirm or correct the reading</source>
        <translation>双击以确认或更正读音</translation>
    </message>
    <message>
        <source>Also read: {readings}</source>
        <translation>又读：{readings}</translation>
    </message>
    <message>
        <source>{free:,}× on its own · {nested:,}× inside longer terms</source>
        <translation>单独出现 {free:,} 次 · 见于更长的术语 {nested:,} 次</translation>
    </message>
    <message>
        <source>{free:,}× in the texts</source>
        <translation>文中出现 {free:,} 次</translation>
    </message>
    <message>
        <source>This has been dismissed as not a term.</source>
        <translation>此项不是术语，已被排除。</translation>
    </message>
    <message>
        <source>Take It Back</source>
        <translation>恢复</translation>
    </message>
    <message>
        <source>Out of date: the texts have changed since this term was analysed.</source>
        <translation>待更新：分析此术语之后，文本已有改动。</translation>
    </message>
    <message>
        <source>Analyse Again</source>
        <translation>重新分析</translation>
    </message>
    <message>
        <source>This term is not in the texts, in either script.</source>
        <translation>无论繁简，文中均未见此术语。</translation>
    </message>
    <message>
        <source>Remove from the List</source>
        <translation>从清单中移除</translation>
    </message>
    <message>
        <source>This term has not been looked for in the texts yet.</source>
        <translation>尚未在文中查找此术语。</translation>
    </message>
    <message>
        <source>Look for It</source>
        <translation>立即查找</translation>
    </message>
    <message>
        <source>This term is done. Proposals still undecided: {count}.</source>
        <translation>此术语已完成。尚未判定的推荐：{count} 个。</translation>
    </message>
</context>
<context>
    <name>TermList</name>
    <message>
        <source>not in the texts</source>
        <translation>文中未见</translation>
    </message>
    <message>
        <source>unchanged</source>
        <translation>沿用原文</translation>
    </message>
    <message>
        <source>mostly unchanged</source>
        <translation>大多沿用原文</translation>
    </message>
</context>
<context>
    <name>TermModel</name>
    <message>
        <source>Flagged</source>
        <translation>存疑</translation>
    </message>
    <message>
        <source>Partly decided</source>
        <translation>部分已判定</translation>
    </message>
    <message>
        <source>Undecided</source>
        <translation>待定</translation>
    </message>
    <message>
        <source>Done</source>
        <translation>已完成</translation>
    </message>
    <message>
        <source>Done, with nothing accepted</source>
        <translation>已完成，均未采纳</translation>
    </message>
    <message>
        <source>Kept unchanged, so it needs no decision</source>
        <translation>沿用原文，无须判定</translation>
    </message>
    <message>
        <source>Not in the texts</source>
        <translation>文中未见</translation>
    </message>
    <message>
        <source>Dismissed</source>
        <translation>已排除</translation>
    </message>
    <message>
        <source>New evidence</source>
        <translation>有新证据</translation>
    </message>
    <message>
        <source>Out of date</source>
        <translation>待更新</translation>
    </message>
</context>
<context>
    <name>TermPane</name>
    <message>
        <source>Find a term</source>
        <translation>查找术语</translation>
    </message>
    <message>
        <source>Terms</source>
        <translation>术语</translation>
    </message>
    <message>
        <source>Terms done</source>
        <translation>已完成的术语</translation>
    </message>
    <message>
        <source>{done:,} of {total:,} terms done</source>
        <translation>已完成 {done:,} / {total:,} 个术语</translation>
    </message>
    <message>
        <source>{count:,} flagged</source>
        <translation>存疑 {count:,} 个</translation>
    </message>
    <message>
        <source>{count:,} unchanged</source>
        <translation>{count:,} 个沿用原文</translation>
    </message>
    <message>
        <source>{count:,} shown</source>
        <translation>显示 {count:,} 个</translation>
    </message>
</context>
<context>
    <name>TextPage</name>
    <message>
        <source>Text</source>
        <translation>正文</translation>
    </message>
    <message>
        <source>The English title is model-written.</source>
        <translation>英文篇名由模型撰写。</translation>
    </message>
    <message>
        <source>This chapter has no translation yet.</source>
        <translation>本篇尚无译文。</translation>
    </message>
    <message>
        <source>Until it is analysed, a new translation is placed only roughly.</source>
        <translation>新译文在分析之前只是大致对齐。</translation>
    </message>
    <message>
        <source>Click or select any Chinese to see how each translator renders it.</source>
        <translation>单击或选取任意中文，即可查看各位译者的译法。</translation>
    </message>
</context>
<context>
    <name>TextQuestion</name>
    <message>
        <source>Save</source>
        <translation>保存</translation>
    </message>
</context>
<context>
    <name>TextView</name>
    <message>
        <source>Columns of the table</source>
        <translation>表格的各列</translation>
    </message>
    <message>
        <source>Source</source>
        <translation>原文</translation>
    </message>
    <message>
        <source>{name} (not aligned yet)</source>
        <translation>{name}（尚未对齐）</translation>
    </message>
    <message>
        <source>Bookmark</source>
        <translation>书签</translation>
    </message>
    <message>
        <source>Paragraph {number}</source>
        <translation>第 {number} 段</translation>
    </message>
    <message>
        <source>Not translated</source>
        <translation>未译</translation>
    </message>
</context>
<context>
    <name>TopBar</name>
    <message>
        <source>{confirmed:,} of {total:,} confirmed · {doubtful:,} doubtful</source>
        <translation>已确认 {confirmed:,} / {total:,} · 可疑 {doubtful:,}</translation>
    </message>
</context>
<context>
    <name>TranslationChoices</name>
    <message>
        <source>Columns that are translations</source>
        <translation>译文所在的列</translation>
    </message>
    <message>
        <source>Names and languages of the translations</source>
        <translation>译文的名称和语言</translation>
    </message>
    <message>
        <source>Language of {name}</source>
        <translation>{name} 的语言</translation>
    </message>
    <message>
        <source>The language is a guess. Please check it.</source>
        <translation>语言仅为推测，请核对。</translation>
    </message>
    <message>
        <source>Name for {name}</source>
        <translation>{name} 的名称</translation>
    </message>
</context>
<context>
    <name>Undo</name>
    <message>
        <source>Undo a step that {name} made?</source>
        <translation>要撤销 {name} 所做的操作吗？</translation>
    </message>
    <message>
        <source>Undo It</source>
        <translation>撤销</translation>
    </message>
    <message>
        <source>Undone: {step}</source>
        <translation>已撤销：{step}</translation>
    </message>
    <message>
        <source>Redo a step that {name} made?</source>
        <translation>要重做 {name} 所做的操作吗？</translation>
    </message>
    <message>
        <source>Redo It</source>
        <translation>重做</translation>
    </message>
    <message>
        <source>Redone: {step}</source>
        <translation>已重做：{step}</translation>
    </message>
    <message>
        <source>someone else</source>
        <translation>其他人</translation>
    </message>
    <message>
        <source>&amp;Undo {step}</source>
        <translation>撤销(&amp;U) {step}</translation>
    </message>
    <message>
        <source>&amp;Redo {step}</source>
        <translation>重做(&amp;R) {step}</translation>
    </message>
</context>
<context>
    <name>Welcome</name>
    <message>
        <source>Recent projects</source>
        <translation>最近的项目</translation>
    </message>
    <message>
        <source>You can also drop texts or a project on this window.</source>
        <translation>也可以把文本或项目拖到此窗口。</translation>
    </message>
    <message>
        <source>Read a classic beside its translations, and gather every rendering of a term.</source>
        <translation>对照译文读经典，汇集术语的每一种译法。</translation>
    </message>
    <message>
        <source>The feast at Hongmen and the fall at Gaixia, with three model-written translations. A good place to begin.</source>
        <translation>鸿门宴与垓下之围，附三种由模型撰写的译文。不妨从这里开始。</translation>
    </message>
    <message>
        <source>Download all 130 chapters, with a modern Chinese translation, and English or Japanese for a few.</source>
        <translation>下载全书 130 篇及白话译文，少数几篇另附英文或日文译本。</translation>
    </message>
    <message>
        <source>Start with a source text and translations of your own.</source>
        <translation>从您自己的原文和译文开始。</translation>
    </message>
    <message>
        <source>Go on with a project of yours, or look at a colleague&apos;s.</source>
        <translation>继续您的项目，或查看同事的项目。</translation>
    </message>
</context>
<context>
    <name>Wording</name>
    <message>
        <source>Person</source>
        <translation>人名</translation>
    </message>
    <message>
        <source>Place</source>
        <translation>地名</translation>
    </message>
    <message>
        <source>Office</source>
        <translation>官职</translation>
    </message>
    <message>
        <source>Concept</source>
        <translation>概念</translation>
    </message>
    <message>
        <source>English</source>
        <translation>英语</translation>
    </message>
    <message>
        <source>Modern Chinese</source>
        <translation>现代汉语</translation>
    </message>
    <message>
        <source>Japanese</source>
        <translation>日语</translation>
    </message>
    <message>
        <source>French</source>
        <translation>法语</translation>
    </message>
    <message>
        <source>German</source>
        <translation>德语</translation>
    </message>
    <message>
        <source>Russian</source>
        <translation>俄语</translation>
    </message>
    <message>
        <source>Italian</source>
        <translation>意大利语</translation>
    </message>
    <message>
        <source>Spanish</source>
        <translation>西班牙语</translation>
    </message>
    <message>
        <source>Latin</source>
        <translation>拉丁语</translation>
    </message>
    <message>
        <source>Dutch</source>
        <translation>荷兰语</translation>
    </message>
    <message>
        <source>Korean</source>
        <translation>韩语</translation>
    </message>
    <message>
        <source>Vietnamese</source>
        <translation>越南语</translation>
    </message>
    <message>
        <source>Other language</source>
        <translation>其他语言</translation>
    </message>
    <message>
        <source>Undecided</source>
        <translation>待定</translation>
    </message>
    <message>
        <source>Accepted</source>
        <translation>已采纳</translation>
    </message>
    <message>
        <source>Rejected</source>
        <translation>已否决</translation>
    </message>
    <message>
        <source>Flagged</source>
        <translation>存疑</translation>
    </message>
    <message>
        <source>pinyin</source>
        <translation>汉语拼音</translation>
    </message>
    <message>
        <source>Wade-Giles</source>
        <translation>威妥玛拼音</translation>
    </message>
    <message>
        <source>EFEO</source>
        <translation>法国远东学院拼音</translation>
    </message>
    <message>
        <source>Lessing-Wilhelm</source>
        <translation>莱辛-卫礼贤拼音</translation>
    </message>
    <message>
        <source>Legge 1893</source>
        <translation>理雅各 1893</translation>
    </message>
    <message>
        <source>Legge 1861</source>
        <translation>理雅各 1861</translation>
    </message>
    <message>
        <source>Sacred Books</source>
        <translation>东方圣书拼音</translation>
    </message>
    <message>
        <source>Palladius</source>
        <translation>巴拉第俄文音译</translation>
    </message>
    <message>
        <source>own spelling</source>
        <translation>译者自定拼法</translation>
    </message>
    <message>
        <source>Mined: {method}</source>
        <translation>挖掘：{method}</translation>
    </message>
    <message>
        <source>Ranked</source>
        <translation>综合排序</translation>
    </message>
    <message>
        <source>Multi-equivalent</source>
        <translation>多对应词</translation>
    </message>
    <message>
        <source>Graded</source>
        <translation>分级词表</translation>
    </message>
    <message>
        <source>Chinese to English</source>
        <translation>中译英</translation>
    </message>
    <message>
        <source>English to Chinese</source>
        <translation>英译中</translation>
    </message>
    <message>
        <source>English to Japanese</source>
        <translation>英译日</translation>
    </message>
    <message>
        <source>Frequency alone</source>
        <translation>仅按频次</translation>
    </message>
    <message>
        <source>Subset deletion</source>
        <translation>子集删除</translation>
    </message>
    <message>
        <source>Subset deletion and affix removal</source>
        <translation>子集删除并去除词缀</translation>
    </message>
    <message>
        <source>Taiwan to mainland</source>
        <translation>由台湾查大陆</translation>
    </message>
    <message>
        <source>Mainland to Taiwan</source>
        <translation>由大陆查台湾</translation>
    </message>
    <message>
        <source>Appears where the term does</source>
        <translation>与术语共现</translation>
    </message>
    <message>
        <source>Spells the term&apos;s reading</source>
        <translation>拼写与术语读音相符</translation>
    </message>
    <message>
        <source>Agrees with the dictionary</source>
        <translation>与词典相符</translation>
    </message>
    <message>
        <source>Matches word for word</source>
        <translation>逐词对应</translation>
    </message>
    <message>
        <source>Stands in the term&apos;s place</source>
        <translation>位置与术语相当</translation>
    </message>
    <message>
        <source>Has the form of a title</source>
        <translation>形式上像官衔</translation>
    </message>
    <message>
        <source>Another translator agrees</source>
        <translation>另有译者也这样译</translation>
    </message>
    <message>
        <source>Shares the term&apos;s characters</source>
        <translation>与术语有相同的字</translation>
    </message>
    <message>
        <source>Its words belong together</source>
        <translation>各词构成固定搭配</translation>
    </message>
    <message>
        <source>Was accepted before</source>
        <translation>曾被采纳</translation>
    </message>
    <message>
        <source>Was rejected before</source>
        <translation>曾被否决</translation>
    </message>
    <message>
        <source>Glosses the term in brackets</source>
        <translation>在括号中注释术语</translation>
    </message>
    <message>
        <source>Follows words such as “called”</source>
        <translation>跟在“称为”等词之后</translation>
    </message>
    <message>
        <source>Found on many pages</source>
        <translation>见于多个网页</translation>
    </message>
    <message>
        <source>Used in similar contexts</source>
        <translation>用于相似的语境</translation>
    </message>
</context>
<context>
    <name>Workspaces</name>
    <message>
        <source>Read</source>
        <translation>阅读</translation>
    </message>
    <message>
        <source>Read and search the texts side by side</source>
        <translation>对照阅读和检索文本</translation>
    </message>
    <message>
        <source>Review</source>
        <translation>审订</translation>
    </message>
    <message>
        <source>Accept or reject the terms&apos; equivalents</source>
        <translation>采纳或否决术语的对应词</translation>
    </message>
    <message>
        <source>Align</source>
        <translation>对齐</translation>
    </message>
    <message>
        <source>Check which sentences translate which</source>
        <translation>核对原文与译文的句子对应</translation>
    </message>
    <message>
        <source>Mine</source>
        <translation>挖掘</translation>
    </message>
    <message>
        <source>Find equivalents in pages and corpora</source>
        <translation>从网页和语料中查找对应词</translation>
    </message>
    <message>
        <source>Glossary</source>
        <translation>术语表</translation>
    </message>
    <message>
        <source>See and export what was accepted</source>
        <translation>查看并导出已采纳的内容</translation>
    </message>
</context>
<context>
    <name>_Remainder</name>
    <message>
        <source>Getting the Shi Ji</source>
        <translation>正在获取《史记》</translation>
    </message>
    <message>
        <source>You can start reading. The other chapters are on their way.</source>
        <translation>您可以开始阅读了。其余各篇正在获取。</translation>
    </message>
    <message>
        <source>The project has {present} of the Shi Ji&apos;s {whole} chapters. {cause}</source>
        <translation>《史记》共 {whole} 篇，项目中已有 {present} 篇。{cause}</translation>
    </message>
    <message>
        <source>Get the Rest</source>
        <translation>获取其余各篇</translation>
    </message>
</context>
</TS>
