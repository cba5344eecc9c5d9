<?xml version='1.0' encoding='UTF-8'?>
<!DOCTYPE TS>
<TS version="2.1" language="zh_TW" sourcelanguage="en">
<context>
    <name>AboutDialog</name>
    <message>
        <source>About Duiyi</source>
        <translation>關於 Duiyi</translation>
    </message>
    <message>
        <source>Version {number}</source>
        <translation>版本 {number}</translation>
    </message>
    <message>
        <source>Turn a Classical Chinese text and its translations into a checked glossary.</source>
        <translation>從文言典籍及其譯文中整理出經過審訂的術語表。</translation>
    </message>
    <message>
        <source>Credits</source>
        <translation>致謝</translation>
    </message>
    <message>
        <source>Dictionary senses, by its contributors, published by MDBG under the Creative Commons Attribution-ShareAlike licence (CC BY-SA 4.0).</source>
        <translation>詞典釋義，由其貢獻者編寫，MDBG 以創用 CC「姓名標示—相同方式分享」授權條款（CC BY-SA 4.0）發布。</translation>
    </message>
    <message>
        <source>Readings. MIT licence.</source>
        <translation>讀音。MIT 授權條款。</translation>
    </message>
    <message>
        <source>Traditional and simplified characters. Apache licence 2.0.</source>
        <translation>繁簡轉換。Apache 授權條款 2.0。</translation>
    </message>
    <message>
        <source>The window, by The Qt Company. GNU LGPL version 3.</source>
        <translation>圖形介面，由 The Qt Company 開發。GNU LGPL 第 3 版。</translation>
    </message>
    <message>
        <source>Also NumPy, SciPy, sqlite-utils, Snowball, pydivsufsort, lxml, openpyxl, XlsxWriter, python-docx, PDFium, HTTPX, platformdirs, Click and Rich.</source>
        <translation>另有 NumPy、SciPy、sqlite-utils、Snowball、pydivsufsort、lxml、openpyxl、XlsxWriter、python-docx、PDFium、HTTPX、platformdirs、Click 和 Rich。</translation>
    </message>
    <message>
        <source>The sample's text was set down from memory by a language model, and its three translations are model-written. Check an edition before citing it. Downloaded texts keep their own credits and licences.</source>
        <translation>範例的原文由語言模型憑記憶寫出，三種譯文也由模型撰寫，引用前請核對可靠版本。下載的文本保留各自的署名和授權條款。中文介面同樣由模型翻譯。</translation>
    </message>
</context>
<context>
    <name>Align</name>
    <message>
        <source>&amp;Confirm</source>
        <translation>確認(&amp;C)</translation>
    </message>
    <message>
        <source>Confirm this link and go to the next</source>
        <translation>確認此句對並轉到下一個</translation>
    </message>
    <message>
        <source>Confirm &amp;All up to Here</source>
        <translation>確認到此為止的全部句對(&amp;A)</translation>
    </message>
    <message>
        <source>Unconf&amp;irm</source>
        <translation>取消確認(&amp;I)</translation>
    </message>
    <message>
        <source>&amp;Merge with the Next Link</source>
        <translation>與下一句對合併(&amp;M)</translation>
    </message>
    <message>
        <source>Merge</source>
        <translation>合併</translation>
    </message>
    <message>
        <source>Merge with the Link &amp;Before</source>
        <translation>與上一句對合併(&amp;B)</translation>
    </message>
    <message>
        <source>&amp;Split the Link</source>
        <translation>拆分句對(&amp;S)</translation>
    </message>
    <message>
        <source>Split</source>
        <translation>拆分</translation>
    </message>
    <message>
        <source>Split the link between its sentences</source>
        <translation>在句與句之間拆分此句對</translation>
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
        <translation>在任選的位置拆分此句對</translation>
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
        <source>Move the framed side's first sentence to the link above</source>
        <translation>把框選一側的首句移到上一句對</translation>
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
        <source>Move the framed side's last sentence to the link below</source>
        <translation>把框選一側的末句移到下一句對</translation>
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
        <translation>按詞語重新對齊(&amp;R)</translation>
    </message>
    <message>
        <source>Realign</source>
        <translation>重新對齊</translation>
    </message>
    <message>
        <source>Align this chapter again, keeping the confirmed links</source>
        <translation>重新對齊本篇，保留已確認的句對</translation>
    </message>
    <message>
        <source>Realign by S&amp;hared Characters</source>
        <translation>按共有漢字重新對齊(&amp;H)</translation>
    </message>
    <message>
        <source>Realign by Len&amp;gth</source>
        <translation>按句長重新對齊(&amp;G)</translation>
    </message>
    <message>
        <source>Align Ne&amp;w Translations</source>
        <translation>對齊新譯文(&amp;W)</translation>
    </message>
    <message>
        <source>Align Now</source>
        <translation>立即對齊</translation>
    </message>
    <message>
        <source>&amp;Next Doubtful Link</source>
        <translation>下一個可疑句對(&amp;N)</translation>
    </message>
    <message>
        <source>Next Doubtful</source>
        <translation>下一可疑處</translation>
    </message>
    <message>
        <source>Pre&amp;vious Doubtful Link</source>
        <translation>上一個可疑句對(&amp;V)</translation>
    </message>
    <message>
        <source>Next Uncon&amp;firmed Link</source>
        <translation>下一個未確認句對(&amp;F)</translation>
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
        <translation>下一種譯文(&amp;T)</translation>
    </message>
    <message>
        <source>Show the &amp;Passage in Read</source>
        <translation>在「閱讀」中顯示此段落(&amp;P)</translation>
    </message>
</context>
<context>
    <name>AlignWorkspace</name>
    <message>
        <source>Links</source>
        <translation>句對</translation>
    </message>
    <message>
        <source>This translation has no doubtful links.</source>
        <translation>此譯文沒有可疑句對。</translation>
    </message>
    <message>
        <source>Every link of this translation is confirmed.</source>
        <translation>此譯文的句對已全部確認。</translation>
    </message>
    <message>
        <source>Nothing to align yet</source>
        <translation>尚無可對齊的內容</translation>
    </message>
    <message>
        <source>Import a Chinese text and a translation of it.</source>
        <translation>請匯入中文原文及其譯文。</translation>
    </message>
    <message>
        <source>This chapter has no translation</source>
        <translation>本篇沒有譯文</translation>
    </message>
    <message>
        <source>Import one, and Duiyi will link its sentences to the source's.</source>
        <translation>匯入譯文後，Duiyi 會將它與原文逐句對齊。</translation>
    </message>
    <message>
        <source>{name} is not aligned yet</source>
        <translation>{name} 尚未對齊</translation>
    </message>
    <message>
        <source>Duiyi links its sentences to the source's. You check the doubtful ones.</source>
        <translation>Duiyi 會將它與原文逐句對齊，您只需核對可疑之處。</translation>
    </message>
    <message>
        <source>Realigned. Changed links: {count:,}. Their terms are out of date until you analyse again; your decisions are kept.</source>
        <translation>已重新對齊，{count:,} 個句對有變動。其中的術語需重新分析才會更新；您的判定均予保留。</translation>
    </message>
    <message>
        <source>Realigned. No link has changed.</source>
        <translation>已重新對齊，句對沒有變動。</translation>
    </message>
    <message>
        <source>Realigning {chapter}</source>
        <translation>正在重新對齊 {chapter}</translation>
    </message>
    <message>
        <source>Aligning the texts</source>
        <translation>正在對齊文本</translation>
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
        <translation>正在準備範例</translation>
    </message>
    <message>
        <source>The analysis is done. Terms: {terms:,}. Candidates: {candidates:,}.</source>
        <translation>分析完成：術語 {terms:,} 個，候選詞 {candidates:,} 個。</translation>
    </message>
    <message>
        <source>Not in the text ({count:,}): {terms}</source>
        <translation>文中未見（{count:,} 個）：{terms}</translation>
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
        <translation>從文本中尋找術語(&amp;F)</translation>
    </message>
    <message>
        <source>at most </source>
        <translation>至多 </translation>
    </message>
    <message>
        <source>as many as are likely</source>
        <translation>自動決定</translation>
    </message>
    <message>
        <source>The most terms to find</source>
        <translation>尋找術語的數量上限</translation>
    </message>
    <message>
        <source>One term a line, in either script</source>
        <translation>每行一個術語，繁簡均可</translation>
    </message>
    <message>
        <source>Your term list</source>
        <translation>您的術語清單</translation>
    </message>
    <message>
        <source>Add from a File…</source>
        <translation>從檔案新增…</translation>
    </message>
    <message>
        <source>Duiyi aligns new translations, then ranks each term's equivalents. You can go on reading meanwhile. Your decisions and confirmed links are kept.</source>
        <translation>Duiyi 會先對齊新譯文，再為各術語的對應詞排序。其間您可以繼續閱讀。您的判定和已確認的句對均予保留。</translation>
    </message>
    <message>
        <source>Terms</source>
        <translation>術語</translation>
    </message>
    <message>
        <source>Always look for these:</source>
        <translation>始終尋找以下術語：</translation>
    </message>
    <message>
        <source>Method</source>
        <translation>方法</translation>
    </message>
    <message>
        <source>&amp;Ranked (recommended)</source>
        <translation>綜合排序（推薦）(&amp;R)</translation>
    </message>
    <message>
        <source>Weighs word alignment, readings, the dictionary and your decisions.</source>
        <translation>綜合考量詞語對齊、讀音、詞典和您的判定。</translation>
    </message>
    <message>
        <source>&amp;Multi-equivalent</source>
        <translation>多對應詞(&amp;M)</translation>
    </message>
    <message>
        <source>Co-occurring words, extended into phrases, and romanised names.</source>
        <translation>將共現詞擴展為片語，並辨識音譯專名。</translation>
    </message>
    <message>
        <source>&amp;Graded lexicon</source>
        <translation>分級詞表(&amp;G)</translation>
    </message>
    <message>
        <source>Pairs of words in four levels of confidence.</source>
        <translation>按信賴度將詞對分為四級。</translation>
    </message>
    <message>
        <source>List some terms, or let Duiyi find them.</source>
        <translation>請列出術語，或讓 Duiyi 自動尋找。</translation>
    </message>
    <message>
        <source>Term List</source>
        <translation>術語清單</translation>
    </message>
    <message>
        <source>There is nothing to analyse yet. Import some texts first.</source>
        <translation>尚無可分析的內容，請先匯入文本。</translation>
    </message>
</context>
<context>
    <name>Asides</name>
    <message>
        <source>Commentary</source>
        <translation>註疏</translation>
    </message>
    <message>
        <source>Footnotes</source>
        <translation>註腳</translation>
    </message>
    <message>
        <source>Verse and paragraph numbers</source>
        <translation>節號與段號</translation>
    </message>
    <message>
        <source>Running heads and menus</source>
        <translation>書眉與選單</translation>
    </message>
    <message>
        <source>Line wrapping and spacing</source>
        <translation>斷行與字間空格</translation>
    </message>
    <message>
        <source>Front and back matter</source>
        <translation>正文前後的附文</translation>
    </message>
    <message>
        <source>Stands after</source>
        <translation>位於此文之後</translation>
    </message>
    <message>
        <source>From</source>
        <translation>出處</translation>
    </message>
    <message>
        <source>Note</source>
        <translation>註釋</translation>
    </message>
    <message>
        <source>Page {number}</source>
        <translation>第 {number} 頁</translation>
    </message>
    <message>
        <source>Folio {number}</source>
        <translation>葉 {number}</translation>
    </message>
    <message>
        <source>Verse {number}</source>
        <translation>第 {number} 節</translation>
    </message>
    <message>
        <source>Paragraph {number}</source>
        <translation>第 {number} 段</translation>
    </message>
    <message>
        <source>Number</source>
        <translation>編號</translation>
    </message>
    <message>
        <source>Starts with</source>
        <translation>起首文字</translation>
    </message>
    <message>
        <source>File</source>
        <translation>檔案</translation>
    </message>
    <message>
        <source>Taken for</source>
        <translation>視為</translation>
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
        <translation>{project} 的備份</translation>
    </message>
    <message>
        <source>Backups</source>
        <translation>備份</translation>
    </message>
    <message>
        <source>Made</source>
        <translation>備份時間</translation>
    </message>
    <message>
        <source>Size</source>
        <translation>大小</translation>
    </message>
    <message>
        <source>Back Up Now</source>
        <translation>立即備份</translation>
    </message>
    <message>
        <source>Show the Folder</source>
        <translation>顯示資料夾</translation>
    </message>
    <message>
        <source>Restore…</source>
        <translation>還原…</translation>
    </message>
    <message>
        <source>While you work, Duiyi copies the project about every quarter of an hour into a folder beside it. It keeps the latest five copies, and one for each of the last seven days of work.</source>
        <translation>工作期間，Duiyi 約每 15 分鐘將專案備份到它旁邊的資料夾。除最新的五份外，最近使用過的七天也各保留一份。</translation>
    </message>
    <message>
        <source>There are no backups yet.</source>
        <translation>尚無備份。</translation>
    </message>
    <message>
        <source>Backing up</source>
        <translation>正在備份</translation>
    </message>
    <message>
        <source>Go back to {time}?</source>
        <translation>要還原到 {time} 嗎？</translation>
    </message>
    <message>
        <source>The project as it is now is kept as a further copy, so nothing is lost.</source>
        <translation>專案的現狀會另存一份備份，不會遺失任何內容。</translation>
    </message>
    <message>
        <source>Restore</source>
        <translation>還原</translation>
    </message>
    <message>
        <source>Restoring…</source>
        <translation>正在還原…</translation>
    </message>
    <message>
        <source>The backup of {time} has been restored.</source>
        <translation>已還原 {time} 的備份。</translation>
    </message>
</context>
<context>
    <name>Banner</name>
    <message>
        <source>Dismiss</source>
        <translation>關閉提示</translation>
    </message>
</context>
<context>
    <name>BookmarkList</name>
    <message>
        <source>Press {keys} to mark the row that you are reading.</source>
        <translation>按 {keys} 可為正在閱讀的一列新增書籤。</translation>
    </message>
    <message>
        <source>No bookmarks</source>
        <translation>沒有書籤</translation>
    </message>
    <message>
        <source>Bookmarks</source>
        <translation>書籤</translation>
    </message>
    <message>
        <source>Edit Note…</source>
        <translation>編輯備註…</translation>
    </message>
    <message>
        <source>Remove Bookmark</source>
        <translation>移除書籤</translation>
    </message>
    <message>
        <source>Remove this bookmark and its note?</source>
        <translation>移除此書籤及其備註？</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>移除</translation>
    </message>
    <message>
        <source>Bookmark</source>
        <translation>書籤</translation>
    </message>
    <message>
        <source>Note</source>
        <translation>備註</translation>
    </message>
</context>
<context>
    <name>BoundaryDialog</name>
    <message>
        <source>Mend Boundary</source>
        <translation>修正邊界</translation>
    </message>
    <message>
        <source>Longer and shorter forms</source>
        <translation>更長和更短的形式</translation>
    </message>
    <message>
        <source>Term</source>
        <translation>術語</translation>
    </message>
    <message>
        <source>Occurrences</source>
        <translation>出現次數</translation>
    </message>
    <message>
        <source>Context</source>
        <translation>上下文</translation>
    </message>
    <message>
        <source>Or type the term</source>
        <translation>或輸入術語</translation>
    </message>
    <message>
        <source>Mend</source>
        <translation>修正</translation>
    </message>
    <message>
        <source>{term} occurs {count:,} times. It will be dismissed, and the form that you choose takes its entry, and the accepted equivalents of the places that they share.</source>
        <translation>{term} 出現 {count:,} 次。它將被排除，所選形式將繼承其詞條，以及兩者共同出現處已採納的對應詞。</translation>
    </message>
</context>
<context>
    <name>BulkDialog</name>
    <message>
        <source>Accept Above a Score</source>
        <translation>按得分批次採納</translation>
    </message>
    <message>
        <source>&amp;Score of at least</source>
        <translation>得分不低於(&amp;S)</translation>
    </message>
    <message>
        <source>Accept</source>
        <translation>採納</translation>
    </message>
    <message>
        <source>These are the undecided proposals for the terms in your list, the least sure first. Untick any that you doubt. One Undo takes them all back.</source>
        <translation>以下是清單中各術語的待定推薦詞，把握最小的排在最前。如有疑問，請取消勾選。復原一次即可全部撤回。</translation>
    </message>
    <message>
        <source>Gathering proposals</source>
        <translation>正在彙集推薦詞</translation>
    </message>
    <message>
        <source>Equivalents accepted: {count:,}</source>
        <translation>已採納 {count:,} 個對應詞</translation>
    </message>
    <message>
        <source>Accepting</source>
        <translation>正在採納</translation>
    </message>
    <message>
        <source>Proposals to accept</source>
        <translation>將採納的推薦詞</translation>
    </message>
    <message>
        <source>Equivalents: {pairs:,} · Terms: {terms:,}</source>
        <translation>對應詞 {pairs:,} 個 · 術語 {terms:,} 個</translation>
    </message>
</context>
<context>
    <name>ChapterCommands</name>
    <message>
        <source>&amp;Also in the other chapters that have this credit ({count:,})</source>
        <translation>同時用於版本說明相同的其他 {count:,} 篇(&amp;A)</translation>
    </message>
    <message>
        <source>Edit Credit</source>
        <translation>編輯版本說明</translation>
    </message>
    <message>
        <source>The edition, as citations should name it</source>
        <translation>書證中應註明的版本</translation>
    </message>
    <message>
        <source>Rename Chapter</source>
        <translation>重新命名篇章</translation>
    </message>
    <message>
        <source>Title</source>
        <translation>篇名</translation>
    </message>
    <message>
        <source>Rename Translation</source>
        <translation>重新命名譯文</translation>
    </message>
    <message>
        <source>Name, in every chapter</source>
        <translation>名稱（用於所有篇章）</translation>
    </message>
    <message>
        <source>“{name}” was removed. Edit &gt; Undo brings it back.</source>
        <translation>已移除「{name}」。可用「編輯 &gt; 復原」找回。</translation>
    </message>
</context>
<context>
    <name>ChapterExportDialog</name>
    <message>
        <source>Save Chapter Side by Side</source>
        <translation>儲存本篇對照本</translation>
    </message>
    <message>
        <source>Translations</source>
        <translation>譯本</translation>
    </message>
    <message>
        <source>&amp;Commentary and footnotes</source>
        <translation>註疏與註腳(&amp;C)</translation>
    </message>
    <message>
        <source>&amp;Readers' own notes</source>
        <translation>讀者自己的筆記(&amp;R)</translation>
    </message>
    <message>
        <source>Word document</source>
        <translation>Word 檔案</translation>
    </message>
    <message>
        <source>PDF document</source>
        <translation>PDF 檔案</translation>
    </message>
    <message>
        <source>Format</source>
        <translation>格式</translation>
    </message>
    <message>
        <source>&amp;Save…</source>
        <translation>儲存(&amp;S)…</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>取消</translation>
    </message>
    <message>
        <source>The chapter was saved as {name}.</source>
        <translation>本篇已儲存為 {name}。</translation>
    </message>
    <message>
        <source>Saving the chapter</source>
        <translation>正在儲存本篇</translation>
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
        <translation>無譯文</translation>
    </message>
</context>
<context>
    <name>ChartPage</name>
    <message>
        <source>Passages</source>
        <translation>段落</translation>
    </message>
    <message>
        <source>Grouping</source>
        <translation>分組方式</translation>
    </message>
    <message>
        <source>Translator</source>
        <translation>譯者</translation>
    </message>
    <message>
        <source>By translator</source>
        <translation>按譯者</translation>
    </message>
    <message>
        <source>By chapter</source>
        <translation>按篇章</translation>
    </message>
    <message>
        <source>Chart how a term is rendered</source>
        <translation>用圖表查看術語的譯法</translation>
    </message>
    <message>
        <source>Type a Chinese word or a name in the search field, or select one in the text.</source>
        <translation>在搜尋框中輸入中文詞語或專名，或在文中選取。</translation>
    </message>
    <message>
        <source>The first look-up takes longest. {percent}% done.</source>
        <translation>首次查詢耗時最長，已完成 {percent}%。</translation>
    </message>
    <message>
        <source>Studying the translations</source>
        <translation>正在分析譯文</translation>
    </message>
    <message>
        <source>No steady rendering of {term} was found</source>
        <translation>未找到「{term}」的固定譯法</translation>
    </message>
    <message>
        <source>The concordance has its passages.</source>
        <translation>可在「檢索」中查看相關段落。</translation>
    </message>
    <message>
        <source>All translators</source>
        <translation>所有譯者</translation>
    </message>
    <message>
        <source>Renderings of {term}</source>
        <translation>「{term}」的譯法</translation>
    </message>
    <message>
        <source>None in these chapters</source>
        <translation>這些篇中沒有</translation>
    </message>
    <message>
        <source>Others</source>
        <translation>其他</translation>
    </message>
    <message>
        <source>PNG picture</source>
        <translation>PNG 圖片</translation>
    </message>
    <message>
        <source>SVG drawing</source>
        <translation>SVG 向量圖</translation>
    </message>
    <message>
        <source>Save Chart</source>
        <translation>儲存圖表</translation>
    </message>
    <message>
        <source>{title}, in chapters {scope}</source>
        <translation>{title}（範圍：{scope}）</translation>
    </message>
    <message>
        <source>The chart was saved as {name}.</source>
        <translation>圖表已儲存為 {name}。</translation>
    </message>
    <message>
        <source>Saving the chart</source>
        <translation>正在儲存圖表</translation>
    </message>
</context>
<context>
    <name>ChartView</name>
    <message>
        <source>Chart</source>
        <translation>圖表</translation>
    </message>
</context>
<context>
    <name>Citation</name>
    <message>
        <source>{text} (tr. {name})</source>
        <translation>{text}（{name} 譯）</translation>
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
        <translation>「{term}」的書證</translation>
    </message>
    <message>
        <source>Passages to show</source>
        <translation>要顯示的段落</translation>
    </message>
    <message>
        <source>All of the sense's passages</source>
        <translation>此義項的全部段落</translation>
    </message>
    <message>
        <source>Those chosen</source>
        <translation>已選段落</translation>
    </message>
    <message>
        <source>Passages</source>
        <translation>段落</translation>
    </message>
    <message>
        <source>Space or a double click cites a passage, or takes it back.</source>
        <translation>按空白鍵或按兩下可將段落選為書證，再次操作則取消。</translation>
    </message>
    <message>
        <source>Source</source>
        <translation>原文</translation>
    </message>
    <message>
        <source>Translation</source>
        <translation>譯文</translation>
    </message>
    <message>
        <source>Where</source>
        <translation>出處</translation>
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
        <translation>段落：{count:,} · 已選：{chosen}</translation>
    </message>
</context>
<context>
    <name>Commands</name>
    <message>
        <source>Drop one project to open it, or texts to import them.</source>
        <translation>拖入一個專案即可開啟，拖入文本即可匯入。</translation>
    </message>
    <message>
        <source>Open Project</source>
        <translation>開啟專案</translation>
    </message>
    <message>
        <source>Restore a Backup…</source>
        <translation>從備份還原…</translation>
    </message>
</context>
<context>
    <name>ComparePage</name>
    <message>
        <source>Terms by translator</source>
        <translation>各家術語譯法</translation>
    </message>
    <message>
        <source>Passages</source>
        <translation>段落</translation>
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
        <translation>全部類別</translation>
    </message>
    <message>
        <source>Kind</source>
        <translation>類別</translation>
    </message>
    <message>
        <source>They differ</source>
        <translation>譯法不同</translation>
    </message>
    <message>
        <source>Copy</source>
        <translation>複製</translation>
    </message>
    <message>
        <source>Save…</source>
        <translation>儲存…</translation>
    </message>
    <message>
        <source>Counting… {percent}%</source>
        <translation>正在統計… {percent}%</translation>
    </message>
    <message>
        <source>Terms: {count:,}. They differ over {differ:,}.</source>
        <translation>術語 {count:,} 個，其中 {differ:,} 個譯法不同。</translation>
    </message>
    <message>
        <source>Terms: {count:,}. No two translations into one language to compare.</source>
        <translation>術語 {count:,} 個。沒有兩個同語種的譯本可供比較。</translation>
    </message>
    <message>
        <source>Choose another chapter or all chapters, or show a column in Layout.</source>
        <translation>請另選一篇或全部篇章，或在「佈局」中顯示一欄。</translation>
    </message>
    <message>
        <source>No translation to compare here</source>
        <translation>此處沒有可比較的譯本</translation>
    </message>
    <message>
        <source>Analyse the project to find its terms and their renderings.</source>
        <translation>分析專案，以找出術語及其譯法。</translation>
    </message>
    <message>
        <source>No translated terms here</source>
        <translation>此處沒有已譯的術語</translation>
    </message>
    <message>
        <source>Only translators into the same language are compared.</source>
        <translation>只比較同一語種的譯者。</translation>
    </message>
    <message>
        <source>No term passes these filters</source>
        <translation>沒有符合篩選條件的術語</translation>
    </message>
    <message>
        <source>{title} by translator</source>
        <translation>{title} 各家譯法</translation>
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
        <translation>僅形式不同</translation>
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
        <translation>術語</translation>
    </message>
    <message>
        <source>Count</source>
        <translation>次數</translation>
    </message>
    <message>
        <source>Difference</source>
        <translation>異同</translation>
    </message>
    <message>
        <source>no rendering ({count:,})</source>
        <translation>無譯法（{count:,}）</translation>
    </message>
</context>
<context>
    <name>ConcordancePage</name>
    <message>
        <source>Concordance</source>
        <translation>檢索</translation>
    </message>
    <message>
        <source>The current passage</source>
        <translation>目前段落</translation>
    </message>
    <message>
        <source>What to list</source>
        <translation>列出的內容</translation>
    </message>
    <message>
        <source>Order</source>
        <translation>排序</translation>
    </message>
    <message>
        <source>Translation beside the source</source>
        <translation>與原文對照的譯文</translation>
    </message>
    <message>
        <source>In the order of the text</source>
        <translation>按原文順序</translation>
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
        <translation>未找到「{query}」</translation>
    </message>
    <message>
        <source>Try fewer words, or end a word with * to allow any ending.</source>
        <translation>請減少詞語，或在詞尾加 * 以比對任意詞尾。</translation>
    </message>
    <message>
        <source>Search the source and its translations</source>
        <translation>檢索原文及其譯文</translation>
    </message>
    <message>
        <source>Type Chinese in either script, a romanised name, or a translator's words. 項羽, 项羽, Xiang Yu and Hsiang Yü find the same passages.</source>
        <translation>可輸入繁體或簡體中文、專名的拼音，或譯文中的詞語。項羽、项羽、Xiang Yu 和 Hsiang Yü 找到的段落相同。</translation>
    </message>
    <message>
        <source>This search cannot be made</source>
        <translation>無法進行此檢索</translation>
    </message>
    <message>
        <source>Searching…</source>
        <translation>正在檢索…</translation>
    </message>
    <message>
        <source>“{words}” in notes ({count})</source>
        <translation>註釋中的「{words}」（{count}）</translation>
    </message>
    <message>
        <source>{words} in the source ({count})</source>
        <translation>原文中的「{words}」（{count}）</translation>
    </message>
    <message>
        <source>“{words}” in translations ({count})</source>
        <translation>譯文中的「{words}」（{count}）</translation>
    </message>
    <message>
        <source>Chapters: {count}</source>
        <translation>篇數：{count}</translation>
    </message>
    <message>
        <source>None in these chapters</source>
        <translation>這些篇中沒有</translation>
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
        <translation>檢索詞及下文</translation>
    </message>
    <message>
        <source>Translator</source>
        <translation>譯者</translation>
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
        <translation>全篇的信賴度</translation>
    </message>
    <message>
        <source>The chapter from start to end. Tall bars are doubtful links;
confirmed links lie below the line. Click to go there.</source>
        <translation>本篇從頭到尾的概覽。高的豎條是可疑句對；
已確認的句對在橫線下方。按一下即可前往。</translation>
    </message>
</context>
<context>
    <name>CorrectionField</name>
    <message>
        <source>Corrected text</source>
        <translation>校改後的文本</translation>
    </message>
</context>
<context>
    <name>CrashReporter</name>
    <message>
        <source>Your decisions are saved, and you can go on working.</source>
        <translation>您的判定已儲存，可以繼續工作。</translation>
    </message>
    <message>
        <source>If you report this, please send the log: {path}</source>
        <translation>如要回報此問題，請附上記錄檔：{path}</translation>
    </message>
    <message>
        <source>Something went wrong in Duiyi.</source>
        <translation>Duiyi 出現了錯誤。</translation>
    </message>
    <message>
        <source>Open the Log</source>
        <translation>開啟記錄檔</translation>
    </message>
    <message>
        <source>Go On</source>
        <translation>繼續</translation>
    </message>
</context>
<context>
    <name>Deciding</name>
    <message>
        <source>Looking for {term}</source>
        <translation>正在尋找「{term}」</translation>
    </message>
    <message>
        <source>Nothing in this list is left to decide.</source>
        <translation>此清單中已沒有待定項。</translation>
    </message>
    <message>
        <source>Your wording is accepted for {term}, in place of “{old}”.</source>
        <translation>已採納您為「{term}」擬定的對應詞，取代「{old}」。</translation>
    </message>
    <message>
        <source>Edit Equivalent</source>
        <translation>編輯對應詞</translation>
    </message>
    <message>
        <source>Accept</source>
        <translation>採納</translation>
    </message>
    <message>
        <source>Type an equivalent of {term}. You can also select its words in a passage.</source>
        <translation>請輸入「{term}」的對應詞，也可以在段落中選取。</translation>
    </message>
    <message>
        <source>Add Equivalent</source>
        <translation>新增對應詞</translation>
    </message>
    <message>
        <source>Type a term in either script. Duiyi finds how the translators render it.</source>
        <translation>請輸入術語，繁簡均可。Duiyi 會尋找各位譯者的譯法。</translation>
    </message>
    <message>
        <source>Add Term</source>
        <translation>新增術語</translation>
    </message>
    <message>
        <source>Add</source>
        <translation>新增</translation>
    </message>
    <message>
        <source>{term} has been added.</source>
        <translation>已新增「{term}」。</translation>
    </message>
    <message>
        <source>Show It</source>
        <translation>顯示</translation>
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
        <translation>關閉</translation>
    </message>
</context>
<context>
    <name>DictionaryMenu</name>
    <message>
        <source>“{words}” in {dictionary}</source>
        <translation>在 {dictionary} 中查「{words}」</translation>
    </message>
</context>
<context>
    <name>DismissDialog</name>
    <message>
        <source>Take Terms Back</source>
        <translation>還原術語</translation>
    </message>
    <message>
        <source>Dismiss Terms</source>
        <translation>排除術語</translation>
    </message>
    <message>
        <source>Term</source>
        <translation>術語</translation>
    </message>
    <message>
        <source>Frequency</source>
        <translation>頻率</translation>
    </message>
    <message>
        <source>Best equivalent</source>
        <translation>最佳對應詞</translation>
    </message>
    <message>
        <source>Accepted</source>
        <translation>已採納</translation>
    </message>
    <message>
        <source>Tick All</source>
        <translation>全選</translation>
    </message>
    <message>
        <source>Terms with an accepted equivalent are not dismissed unasked</source>
        <translation>已有采納對應詞的術語須單獨勾選才會排除</translation>
    </message>
    <message>
        <source>These are the terms now listed. Tick with Space or a click.</source>
        <translation>以下是目前列出的術語。按空白鍵或按一下以勾選。</translation>
    </message>
    <message>
        <source>{count:,} ticked</source>
        <translation>已勾選 {count:,} 個</translation>
    </message>
</context>
<context>
    <name>Editions</name>
    <message>
        <source>Like texts that the project has</source>
        <translation>與專案中已有文本相近</translation>
    </message>
    <message>
        <source>New text</source>
        <translation>新文本</translation>
    </message>
    <message>
        <source>What it is</source>
        <translation>判斷</translation>
    </message>
    <message>
        <source>Action</source>
        <translation>處理</translation>
    </message>
    <message>
        <source>Action for the selected texts</source>
        <translation>對所選文本的處理</translation>
    </message>
    <message>
        <source>For the selected:</source>
        <translation>對所選項：</translation>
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
        <translation>{known} 的無標點版本</translation>
    </message>
    <message>
        <source>The text of {known}, divided differently</source>
        <translation>即 {known} 的文本，但分篇不同</translation>
    </message>
    <message>
        <source>Overlaps {known}</source>
        <translation>與 {known} 有重疊</translation>
    </message>
    <message>
        <source>Mostly a part of {known}</source>
        <translation>大體是 {known} 的一部分</translation>
    </message>
    <message>
        <source>Holds most of {known}, and more</source>
        <translation>包含 {known} 的大部分，另有其他內容</translation>
    </message>
    <message>
        <source>Shares much with {known}</source>
        <translation>與 {known} 多有相同</translation>
    </message>
    <message>
        <source>Translates another passage than {known}</source>
        <translation>與 {known} 所譯段落不同</translation>
    </message>
    <message>
        <source>Has the name of {known}, but another text</source>
        <translation>與 {known} 同名，但文本不同</translation>
    </message>
    <message>
        <source>Replace the old</source>
        <translation>取代舊文本</translation>
    </message>
    <message>
        <source>Join the two</source>
        <translation>合為一篇譯文</translation>
    </message>
    <message>
        <source>Add as a separate text</source>
        <translation>另行新增</translation>
    </message>
    <message>
        <source>Leave out</source>
        <translation>不匯入</translation>
    </message>
    <message>
        <source>In doubt, so please check: {count:,}.</source>
        <translation>有 {count:,} 項無法確定，請核對。</translation>
    </message>
    <message>
        <source>What a separate text shares with another is counted twice.</source>
        <translation>另行新增的文本與其他文本相同的部分會重複計數。</translation>
    </message>
    <message>
        <source>A joined edition adds its notes and page numbers to your text.</source>
        <translation>合併的版本會把註釋和頁碼加到現有文本上。</translation>
    </message>
    <message>
        <source>A chapter that is left out takes its translations with it.</source>
        <translation>不匯入某篇時，隨附的譯文也不匯入。</translation>
    </message>
    <message>
        <source>Where a source is left out, its translations join the project's.</source>
        <translation>原文不匯入時，其譯文會加入專案中已有的篇。</translation>
    </message>
    <message>
        <source>Pieces of your work that cannot be carried across: {count:,}.</source>
        <translation>您的工作中有 {count:,} 項無法轉入新版本。</translation>
    </message>
    <message>
        <source>They are listed afterwards.</source>
        <translation>匯入後會逐項列出。</translation>
    </message>
    <message>
        <source>All your corrections, links and notes will be carried across.</source>
        <translation>您的校改、句對和筆記都會轉入新版本。</translation>
    </message>
</context>
<context>
    <name>Entries</name>
    <message>
        <source>new term</source>
        <translation>新術語</translation>
    </message>
    <message>
        <source>spelling</source>
        <translation>拼寫</translation>
    </message>
    <message>
        <source>other name</source>
        <translation>別名</translation>
    </message>
    <message>
        <source>see also</source>
        <translation>參見</translation>
    </message>
    <message>
        <source>kind</source>
        <translation>類別</translation>
    </message>
    <message>
        <source>reading</source>
        <translation>讀音</translation>
    </message>
</context>
<context>
    <name>EntriesDialog</name>
    <message>
        <source>Import a Glossary</source>
        <translation>匯入術語表</translation>
    </message>
    <message>
        <source>An export, edited or not, or your own table or list</source>
        <translation>匯出的檔案（可經編輯），或您自己的表格、詞表</translation>
    </message>
    <message>
        <source>Glossary file</source>
        <translation>術語表</translation>
    </message>
    <message>
        <source>Choose…</source>
        <translation>選擇…</translation>
    </message>
    <message>
        <source>Term</source>
        <translation>術語</translation>
    </message>
    <message>
        <source>Equivalent or part</source>
        <translation>對應詞或專案</translation>
    </message>
    <message>
        <source>In the project</source>
        <translation>專案中</translation>
    </message>
    <message>
        <source>In the file</source>
        <translation>檔案中</translation>
    </message>
    <message>
        <source>Conflicts</source>
        <translation>衝突</translation>
    </message>
    <message>
        <source>Changes</source>
        <translation>改動</translation>
    </message>
    <message>
        <source>Additions</source>
        <translation>新增</translation>
    </message>
    <message>
        <source>Not in the file</source>
        <translation>檔案中沒有</translation>
    </message>
    <message>
        <source>What was left out</source>
        <translation>略去的內容</translation>
    </message>
    <message>
        <source>Stopped. Nothing was imported.</source>
        <translation>已停止，未匯入任何內容。</translation>
    </message>
    <message>
        <source>Comparing…</source>
        <translation>正在比較…</translation>
    </message>
    <message>
        <source>The file's entries are added to the project. A deleted row or an emptied cell removes nothing, and one Undo reverses the import.</source>
        <translation>檔案中的詞條將加入專案。刪去的行或清空的單元格不會移除任何內容；復原一次即可還原。</translation>
    </message>
    <message>
        <source>What the import would do</source>
        <translation>匯入將帶來的變化</translation>
    </message>
    <message>
        <source>These stay. To remove one, reject or edit it in Duiyi.</source>
        <translation>這些內容將保留。如需移除，請在對譯中否決或編輯。</translation>
    </message>
    <message>
        <source>Import</source>
        <translation>匯入</translation>
    </message>
    <message>
        <source>Click the side to keep, or press Left or Right.</source>
        <translation>按一下要保留的一方，或按左、右方向鍵。</translation>
    </message>
    <message>
        <source>All from the Project</source>
        <translation>全部依專案</translation>
    </message>
    <message>
        <source>All from the File</source>
        <translation>全部依檔案</translation>
    </message>
    <message>
        <source>Choose a Glossary</source>
        <translation>選擇術語表</translation>
    </message>
    <message>
        <source>Conflicts ({count:,})</source>
        <translation>衝突（{count:,}）</translation>
    </message>
    <message>
        <source>Changes ({count:,})</source>
        <translation>改動（{count:,}）</translation>
    </message>
    <message>
        <source>Additions ({count:,})</source>
        <translation>新增（{count:,}）</translation>
    </message>
    <message>
        <source>Not in the file ({count:,})</source>
        <translation>檔案中沒有（{count:,}）</translation>
    </message>
    <message>
        <source>Terms in the file: {terms:,}. To add: {added:,}. To replace: {replaced:,}.</source>
        <translation>檔案中的術語：{terms:,}。將新增：{added:,}。將取代：{replaced:,}。</translation>
    </message>
    <message>
        <source>Terms in the file: {terms:,}. The project has all of it already.</source>
        <translation>檔案中的術語：{terms:,}。專案已有其全部內容。</translation>
    </message>
    <message>
        <source>Importing</source>
        <translation>正在匯入</translation>
    </message>
    <message>
        <source>{name} has been imported. Undo reverses it.</source>
        <translation>已匯入 {name}。可以復原。</translation>
    </message>
    <message>
        <source>Counting</source>
        <translation>正在計數</translation>
    </message>
</context>
<context>
    <name>EntryEditor</name>
    <message>
        <source>Part of speech</source>
        <translation>詞性</translation>
    </message>
    <message>
        <source>noun, verb, proper noun…</source>
        <translation>名詞、動詞、專有名詞…</translation>
    </message>
    <message>
        <source>Reading of the sense</source>
        <translation>義項的讀音</translation>
    </message>
    <message>
        <source>If it is read otherwise</source>
        <translation>若讀音不同</translation>
    </message>
    <message>
        <source>Reading of the term</source>
        <translation>術語的讀音</translation>
    </message>
    <message>
        <source>Definition</source>
        <translation>釋義</translation>
    </message>
    <message>
        <source>Note on the sense</source>
        <translation>義項備註</translation>
    </message>
    <message>
        <source>Note on the term</source>
        <translation>術語備註</translation>
    </message>
    <message>
        <source>Kind</source>
        <translation>類別</translation>
    </message>
    <message>
        <source>1 to 9 put an equivalent in that sense, 0 in none. Or drag it.</source>
        <translation>按 1 至 9 將對應詞歸入相應義項，按 0 移出；也可直接拖曳。</translation>
    </message>
    <message>
        <source>Note</source>
        <translation>備註</translation>
    </message>
    <message>
        <source>Citations</source>
        <translation>書證</translation>
    </message>
    <message>
        <source>The term</source>
        <translation>術語</translation>
    </message>
    <message>
        <source>Reading</source>
        <translation>讀音</translation>
    </message>
    <message>
        <source>In this sense</source>
        <translation>本義項讀音</translation>
    </message>
    <message>
        <source>Sense {number}</source>
        <translation>義項 {number}</translation>
    </message>
    <message>
        <source>Write to begin a sense</source>
        <translation>填寫即可新增義項</translation>
    </message>
    <message>
        <source>{count} chosen…</source>
        <translation>已選 {count} 條…</translation>
    </message>
    <message>
        <source>Choose…</source>
        <translation>選擇…</translation>
    </message>
    <message>
        <source>&amp;New Sense</source>
        <translation>新增義項(&amp;N)</translation>
    </message>
    <message>
        <source>N&amp;o Sense</source>
        <translation>不歸入義項(&amp;O)</translation>
    </message>
    <message>
        <source>The sense has been removed. Undo brings it back.</source>
        <translation>義項已移除，復原即可找回。</translation>
    </message>
</context>
<context>
    <name>EntryPage</name>
    <message>
        <source>Entry</source>
        <translation>詞條</translation>
    </message>
</context>
<context>
    <name>EquivalentModel</name>
    <message>
        <source>Kept unchanged, so it needs no decision</source>
        <translation>沿用原文，無須判定</translation>
    </message>
    <message>
        <source>Equivalent</source>
        <translation>對應詞</translation>
    </message>
    <message>
        <source>Score</source>
        <translation>得分</translation>
    </message>
    <message>
        <source>From 0 to 1: how sure the method is, in the translation where it is surest</source>
        <translation>從 0 到 1，表示此方法的把握，取各譯文中的最高值</translation>
    </message>
    <message>
        <source>How often {name} renders the term so</source>
        <translation>{name} 採用此譯法的次數</translation>
    </message>
</context>
<context>
    <name>EquivalentTable</name>
    <message>
        <source>No equivalent was found.</source>
        <translation>未找到對應詞。</translation>
    </message>
    <message>
        <source>Rarer or less likely</source>
        <translation>較少見或可能性較低</translation>
    </message>
    <message>
        <source>added</source>
        <translation>手動新增</translation>
    </message>
    <message>
        <source>unchanged, needs no decision</source>
        <translation>沿用原文，無須判定</translation>
    </message>
    <message>
        <source>this spelling only</source>
        <translation>僅此拼寫</translation>
    </message>
</context>
<context>
    <name>EvidencePane</name>
    <message>
        <source>Which passages</source>
        <translation>段落範圍</translation>
    </message>
    <message>
        <source>Passages</source>
        <translation>段落</translation>
    </message>
    <message>
        <source>This Occurrence</source>
        <translation>此處</translation>
    </message>
    <message>
        <source>On its own</source>
        <translation>單獨出現</translation>
    </message>
    <message>
        <source>Inside longer terms</source>
        <translation>見於更長的術語</translation>
    </message>
    <message>
        <source>All passages</source>
        <translation>全部段落</translation>
    </message>
    <message>
        <source>Not in your reference English</source>
        <translation>英文參考語料中未見</translation>
    </message>
    <message>
        <source>No reference English yet</source>
        <translation>尚無英文參考語料</translation>
    </message>
    <message>
        <source>Add English on the same subject to see how it uses a phrase.</source>
        <translation>新增同一主題的英文語料，即可查看片語的用法。</translation>
    </message>
    <message>
        <source>No place is ruled out</source>
        <translation>沒有被排除的出處</translation>
    </message>
    <message>
        <source>No translated passage has this term</source>
        <translation>有譯文的段落中未見此術語</translation>
    </message>
    <message>
        <source>No translated passage lacks a rendering</source>
        <translation>有譯文的段落均已找到譯法</translation>
    </message>
    <message>
        <source>No passage has these words beside the term</source>
        <translation>沒有段落同時含有這些詞和此術語</translation>
    </message>
</context>
<context>
    <name>EvidenceTabs</name>
    <message>
        <source>Evidence</source>
        <translation>證據</translation>
    </message>
    <message>
        <source>Passages</source>
        <translation>段落</translation>
    </message>
    <message>
        <source>No rendering found</source>
        <translation>未找到譯法</translation>
    </message>
    <message>
        <source>Snippets</source>
        <translation>摘錄</translation>
    </message>
    <message>
        <source>English usage</source>
        <translation>英文用例</translation>
    </message>
    <message>
        <source>Not this term</source>
        <translation>並非該術語</translation>
    </message>
    <message>
        <source>Where the term is rendered by this equivalent</source>
        <translation>將術語譯作此對應詞的段落</translation>
    </message>
    <message>
        <source>Where no proposed or accepted equivalent renders the term</source>
        <translation>未用任何推薦或已採納的對應詞翻譯此術語的段落</translation>
    </message>
    <message>
        <source>Where this equivalent was mined</source>
        <translation>探勘到此對應詞的出處</translation>
    </message>
    <message>
        <source>This equivalent in your reference corpora</source>
        <translation>此對應詞在參考語料中的用例</translation>
    </message>
    <message>
        <source>Places that you ruled out, which count nowhere</source>
        <translation>您已排除的出處，不計入任何統計</translation>
    </message>
</context>
<context>
    <name>Export</name>
    <message>
        <source>a row for each pair, for any spreadsheet</source>
        <translation>每個詞對一列，適用於各種試算表</translation>
    </message>
    <message>
        <source>the same table, laid out and with filters</source>
        <translation>同一表格，已排版並帶篩選</translation>
    </message>
    <message>
        <source>a dictionary to print, with a reverse index</source>
        <translation>可列印的詞典，附反向索引</translation>
    </message>
    <message>
        <source>one searchable page that works offline</source>
        <translation>可搜尋的單一網頁，可離線使用</translation>
    </message>
    <message>
        <source>the current standard for termbases</source>
        <translation>術語庫的現行標準</translation>
    </message>
    <message>
        <source>for OmegaT and older termbases</source>
        <translation>用於 OmegaT 和舊式術語庫</translation>
    </message>
    <message>
        <source>for digital dictionaries and archives</source>
        <translation>用於數位詞典和典藏</translation>
    </message>
    <message>
        <source>for a project’s glossary folder</source>
        <translation>用於翻譯專案的術語表夾</translation>
    </message>
    <message>
        <source>everything, for scripts</source>
        <translation>全部內容，供指令碼處理</translation>
    </message>
    <message>
        <source>a translation memory</source>
        <translation>翻譯記憶庫</translation>
    </message>
    <message>
        <source>a column for each translation</source>
        <translation>每種譯文一欄</translation>
    </message>
</context>
<context>
    <name>ExportDialog</name>
    <message>
        <source>Export</source>
        <translation>匯出</translation>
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
        <translation>已否決</translation>
    </message>
    <message>
        <source>Language tag</source>
        <translation>語言標籤</translation>
    </message>
    <message>
        <source>Besides accepted pairs, include</source>
        <translation>除已採納的詞對外，還包括</translation>
    </message>
    <message>
        <source>Language tag for Classical Chinese</source>
        <translation>文言文的語言標籤</translation>
    </message>
    <message>
        <source>Export…</source>
        <translation>匯出…</translation>
    </message>
    <message>
        <source>Cancelled. No file was changed.</source>
        <translation>已取消，未改動任何檔案。</translation>
    </message>
    <message>
        <source>Glossary</source>
        <translation>術語表</translation>
    </message>
    <message>
        <source>Aligned texts</source>
        <translation>對齊文本</translation>
    </message>
    <message>
        <source>OmegaT does not read this version. For it, choose TBX-Basic 2008.</source>
        <translation>OmegaT 無法讀取此版本。若要用於 OmegaT，請選擇 TBX-Basic 2008。</translation>
    </message>
    <message>
        <source>In OmegaT, give the project the source language {source}, and the target language by its code: en, fr, de, ja, or {modern} for modern Chinese.</source>
        <translation>在 OmegaT 中，請把專案的源語言設為 {source}，目標語言用其程式碼：en、fr、de、ja，現代漢語用 {modern}。</translation>
    </message>
    <message>
        <source>Exporting {name}</source>
        <translation>正在匯出 {name}</translation>
    </message>
    <message>
        <source>{name} exists already.</source>
        <translation>{name} 已存在。</translation>
    </message>
    <message>
        <source>Replace</source>
        <translation>取代</translation>
    </message>
    <message>
        <source>Exported to {name}. Entries: {count}.</source>
        <translation>已匯出到 {name}，共 {count} 個詞條。</translation>
    </message>
    <message>
        <source>Exported to {name}. Chapters: {count}.</source>
        <translation>已匯出到 {name}，共 {count} 篇。</translation>
    </message>
    <message>
        <source>Show Folder</source>
        <translation>顯示資料夾</translation>
    </message>
</context>
<context>
    <name>FileList</name>
    <message>
        <source>Files to import</source>
        <translation>要匯入的檔案</translation>
    </message>
    <message>
        <source>Add &amp;Files…</source>
        <translation>新增檔案(&amp;F)…</translation>
    </message>
    <message>
        <source>Take the selected files off the list</source>
        <translation>從清單中移除所選檔案</translation>
    </message>
    <message>
        <source>Add F&amp;older…</source>
        <translation>新增資料夾(&amp;O)…</translation>
    </message>
    <message>
        <source>Files</source>
        <translation>檔案</translation>
    </message>
    <message>
        <source>Texts and tables</source>
        <translation>文本和表格</translation>
    </message>
    <message>
        <source>All files</source>
        <translation>所有檔案</translation>
    </message>
    <message>
        <source>Add Files</source>
        <translation>新增檔案</translation>
    </message>
    <message>
        <source>Add Folder</source>
        <translation>新增資料夾</translation>
    </message>
</context>
<context>
    <name>FileNotices</name>
    <message>
        <source>This project is in a folder that {service} syncs. Work on it on one computer at a time, and give each colleague a copy to merge later.</source>
        <translation>此專案位於 {service} 同步的資料夾中。同一時間請只在一臺電腦上編輯；與同事合作時，請各用一份副本，之後再合併。</translation>
    </message>
    <message>
        <source>{name} was replaced by another version while it was open. Both are kept: your work is in {kept}, where further changes go too.</source>
        <translation>{name} 在開啟期間被另一個版本取代。兩個版本均已保留：您的工作在 {kept} 中，之後的更改也會存入該檔案。</translation>
    </message>
    <message>
        <source>Merge the Two…</source>
        <translation>合併兩者…</translation>
    </message>
    <message>
        <source>{name} was moved or deleted while it was open. Your work is in {kept}, where further changes go too.</source>
        <translation>{name} 在開啟期間被移動或刪除。您的工作在 {kept} 中，之後的更改也會存入該檔案。</translation>
    </message>
    <message>
        <source>{name} was replaced by another version. Work that it lacks is kept in {kept}.</source>
        <translation>{name} 已被另一個版本取代。其中缺少的工作保留在 {kept} 中。</translation>
    </message>
    <message>
        <source>“{name}” is held as English, but reads as {language}.</source>
        <translation>「{name}」被標為英語，但看起來是{language}。</translation>
    </message>
    <message>
        <source>Set Language…</source>
        <translation>設定語言…</translation>
    </message>
</context>
<context>
    <name>Files</name>
    <message>
        <source>Duiyi projects (*.duiyi)</source>
        <translation>Duiyi 專案 (*.duiyi)</translation>
    </message>
    <message>
        <source>Untitled</source>
        <translation>未命名</translation>
    </message>
    <message>
        <source>New Project</source>
        <translation>新增專案</translation>
    </message>
    <message>
        <source>{name} exists already.</source>
        <translation>{name} 已存在。</translation>
    </message>
    <message>
        <source>Open it instead, or choose another name.</source>
        <translation>請直接開啟它，或改用其他名稱。</translation>
    </message>
</context>
<context>
    <name>FilesPage</name>
    <message>
        <source>Name</source>
        <translation>名稱</translation>
    </message>
    <message>
        <source>Add Files…</source>
        <translation>新增檔案…</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>移除</translation>
    </message>
    <message>
        <source>Add Resources</source>
        <translation>新增資源</translation>
    </message>
    <message>
        <source>Adding resources</source>
        <translation>正在新增資源</translation>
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
        <translation>狀態</translation>
    </message>
    <message>
        <source>Kind</source>
        <translation>類別</translation>
    </message>
    <message>
        <source>Translator</source>
        <translation>譯者</translation>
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
        <translation>等級</translation>
    </message>
    <message>
        <source>Frequency</source>
        <translation>頻率</translation>
    </message>
    <message>
        <source>Score</source>
        <translation>得分</translation>
    </message>
    <message>
        <source>Translators disagree</source>
        <translation>譯者有分歧</translation>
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
        <translation>最近一次分析及探勘所得</translation>
    </message>
    <message>
        <source>All kinds</source>
        <translation>全部類別</translation>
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
        <translation>官職</translation>
    </message>
    <message>
        <source>Vocabulary</source>
        <translation>一般詞語</translation>
    </message>
    <message>
        <source>{level} to 4</source>
        <translation>{level} 至 4 級</translation>
    </message>
    <message>
        <source>4, the surest</source>
        <translation>4 級（最可靠）</translation>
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
        <translation>有已採納的對應詞</translation>
    </message>
    <message>
        <source>With a rejected equivalent</source>
        <translation>有已否決的對應詞</translation>
    </message>
    <message>
        <source>Flagged</source>
        <translation>存疑</translation>
    </message>
    <message>
        <source>Done, with new evidence</source>
        <translation>已完成，有新證據</translation>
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
        <translation>文中未見</translation>
    </message>
    <message>
        <source>Dismissed</source>
        <translation>已排除</translation>
    </message>
    <message>
        <source>Worth deciding</source>
        <translation>判定價值</translation>
    </message>
    <message>
        <source>Score, highest first</source>
        <translation>得分從高到低</translation>
    </message>
    <message>
        <source>Score, lowest first</source>
        <translation>得分從低到高</translation>
    </message>
    <message>
        <source>Translators</source>
        <translation>譯者數</translation>
    </message>
    <message>
        <source>First chapter</source>
        <translation>首見篇章</translation>
    </message>
    <message>
        <source>Disagreement first</source>
        <translation>有分歧者優先</translation>
    </message>
</context>
<context>
    <name>Finder</name>
    <message>
        <source>Find in this chapter</source>
        <translation>在本篇中尋找</translation>
    </message>
    <message>
        <source>Found in this chapter: {count:,}</source>
        <translation>本篇中找到 {count:,} 處</translation>
    </message>
</context>
<context>
    <name>Glossary</name>
    <message>
        <source>Ne&amp;xt Entry</source>
        <translation>下一詞條(&amp;X)</translation>
    </message>
    <message>
        <source>Previ&amp;ous Entry</source>
        <translation>上一詞條(&amp;O)</translation>
    </message>
    <message>
        <source>From the Other &amp;Language</source>
        <translation>切換查閱方向(&amp;L)</translation>
    </message>
    <message>
        <source>Show the Term in &amp;Review</source>
        <translation>在「審訂」中顯示此術語(&amp;R)</translation>
    </message>
    <message>
        <source>Show in Review</source>
        <translation>轉到審訂</translation>
    </message>
    <message>
        <source>Cop&amp;y the Entry</source>
        <translation>複製詞條(&amp;Y)</translation>
    </message>
    <message>
        <source>Copy</source>
        <translation>複製</translation>
    </message>
    <message>
        <source>&amp;Edit the Entry</source>
        <translation>編輯詞條(&amp;E)</translation>
    </message>
    <message>
        <source>Edit</source>
        <translation>編輯</translation>
    </message>
    <message>
        <source>Move to a &amp;New Sense</source>
        <translation>移到新義項(&amp;N)</translation>
    </message>
    <message>
        <source>New Sense</source>
        <translation>新增義項</translation>
    </message>
    <message>
        <source>&amp;Move to Sense…</source>
        <translation>移到義項(&amp;M)…</translation>
    </message>
    <message>
        <source>Move</source>
        <translation>移動</translation>
    </message>
    <message>
        <source>&amp;Prefer This Equivalent</source>
        <translation>設為首選對應詞(&amp;P)</translation>
    </message>
    <message>
        <source>Prefer</source>
        <translation>設為首選</translation>
    </message>
    <message>
        <source>Choose &amp;Citations…</source>
        <translation>選擇書證(&amp;C)…</translation>
    </message>
    <message>
        <source>Move the Sense &amp;Up</source>
        <translation>上移義項(&amp;U)</translation>
    </message>
    <message>
        <source>Move the Sense &amp;Down</source>
        <translation>下移義項(&amp;D)</translation>
    </message>
    <message>
        <source>Remove the &amp;Sense</source>
        <translation>移除義項(&amp;S)</translation>
    </message>
    <message>
        <source>Remove the sense. Its equivalents stay accepted</source>
        <translation>移除此義項，其對應詞仍為已採納</translation>
    </message>
    <message>
        <source>Wade-Giles {spelling}</source>
        <translation>威妥瑪拼音 {spelling}</translation>
    </message>
    <message>
        <source>Also</source>
        <translation>另譯</translation>
    </message>
    <message>
        <source>Other names</source>
        <translation>別名</translation>
    </message>
    <message>
        <source>See also</source>
        <translation>參見</translation>
    </message>
    <message>
        <source>★ preferred</source>
        <translation>★ 首選</translation>
    </message>
    <message>
        <source>not counted in the texts</source>
        <translation>未在文中統計到</translation>
    </message>
</context>
<context>
    <name>GlossaryWorkspace</name>
    <message>
        <source>Gathering the entries…</source>
        <translation>正在彙集詞條…</translation>
    </message>
    <message>
        <source>{term} has no entry until one of its equivalents is accepted.</source>
        <translation>採納「{term}」的一個對應詞後，才會有它的詞條。</translation>
    </message>
    <message>
        <source>No entry matches “{query}”</source>
        <translation>沒有與「{query}」相符的詞條</translation>
    </message>
    <message>
        <source>Only terms with an accepted equivalent are here. Review has the others.</source>
        <translation>這裡只收已有對應詞獲採納的術語，其餘見「審訂」。</translation>
    </message>
    <message>
        <source>Your glossary begins in Review</source>
        <translation>術語表從「審訂」開始</translation>
    </message>
    <message>
        <source>Accept an equivalent there, and its term appears here as a dictionary entry, ready to be divided into senses and exported.</source>
        <translation>在「審訂」中採納對應詞後，該術語便成為這裡的詞條，可劃分義項並匯出。</translation>
    </message>
    <message>
        <source>The entry has been copied.</source>
        <translation>已複製詞條。</translation>
    </message>
</context>
<context>
    <name>Guesses</name>
    <message>
        <source>Layout</source>
        <translation>文本結構</translation>
    </message>
    <message>
        <source>Encoding</source>
        <translation>編碼</translation>
    </message>
    <message>
        <source>Delimiter</source>
        <translation>分隔符號</translation>
    </message>
    <message>
        <source>First row</source>
        <translation>首列</translation>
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
        <translation>從正文中分出(&amp;T)</translation>
    </message>
    <message>
        <source>Notes and page numbers are kept beside the text</source>
        <translation>註釋和頁碼另存於正文之旁</translation>
    </message>
    <message>
        <source>Reading</source>
        <translation>讀取方式</translation>
    </message>
    <message>
        <source>{guess} (detected)</source>
        <translation>{guess}（自動辨識）</translation>
    </message>
    <message>
        <source>Detect</source>
        <translation>自動辨識</translation>
    </message>
    <message>
        <source>One text a file</source>
        <translation>每個檔案一份文本</translation>
    </message>
    <message>
        <source>Table</source>
        <translation>表格</translation>
    </message>
    <message>
        <source>Alternating</source>
        <translation>原文譯文交替</translation>
    </message>
    <message>
        <source>Tab</source>
        <translation>定位字元</translation>
    </message>
    <message>
        <source>Comma</source>
        <translation>逗號</translation>
    </message>
    <message>
        <source>Semicolon</source>
        <translation>分號</translation>
    </message>
    <message>
        <source>Vertical bar</source>
        <translation>豎線</translation>
    </message>
    <message>
        <source>Header</source>
        <translation>表頭</translation>
    </message>
    <message>
        <source>Text</source>
        <translation>正文</translation>
    </message>
    <message>
        <source>In the project</source>
        <translation>專案中已有</translation>
    </message>
    <message>
        <source>No column</source>
        <translation>無</translation>
    </message>
    <message>
        <source>Column {number}</source>
        <translation>第 {number} 欄</translation>
    </message>
</context>
<context>
    <name>History</name>
    <message>
        <source>Sense {number}: {part}</source>
        <translation>義項 {number}：{part}</translation>
    </message>
    <message>
        <source>Yes</source>
        <translation>是</translation>
    </message>
    <message>
        <source>Kind</source>
        <translation>類別</translation>
    </message>
    <message>
        <source>Note</source>
        <translation>備註</translation>
    </message>
    <message>
        <source>Reading</source>
        <translation>讀音</translation>
    </message>
    <message>
        <source>On the term list</source>
        <translation>列入術語清單</translation>
    </message>
    <message>
        <source>reading</source>
        <translation>讀音</translation>
    </message>
    <message>
        <source>equivalents</source>
        <translation>對應詞</translation>
    </message>
    <message>
        <source>preferred</source>
        <translation>首選</translation>
    </message>
    <message>
        <source>part of speech</source>
        <translation>詞性</translation>
    </message>
    <message>
        <source>definition</source>
        <translation>釋義</translation>
    </message>
    <message>
        <source>note</source>
        <translation>備註</translation>
    </message>
    <message>
        <source>citations</source>
        <translation>書證</translation>
    </message>
    <message>
        <source>Accept</source>
        <translation>採納</translation>
    </message>
    <message>
        <source>Reject</source>
        <translation>否決</translation>
    </message>
    <message>
        <source>Flag</source>
        <translation>標為存疑</translation>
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
        <translation>合併</translation>
    </message>
    <message>
        <source>Import</source>
        <translation>匯入</translation>
    </message>
    <message>
        <source>Import Glossary</source>
        <translation>匯入術語表</translation>
    </message>
    <message>
        <source>Rename</source>
        <translation>重新命名</translation>
    </message>
    <message>
        <source>Set Language</source>
        <translation>設定語言</translation>
    </message>
    <message>
        <source>Edit Credit</source>
        <translation>編輯版本說明</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>移除</translation>
    </message>
    <message>
        <source>Edit Text</source>
        <translation>編輯文本</translation>
    </message>
    <message>
        <source>Edit Links</source>
        <translation>編輯句對</translation>
    </message>
    <message>
        <source>Confirm Links</source>
        <translation>確認句對</translation>
    </message>
    <message>
        <source>Realign</source>
        <translation>重新對齊</translation>
    </message>
    <message>
        <source>Add Terms</source>
        <translation>新增術語</translation>
    </message>
    <message>
        <source>Remove Terms</source>
        <translation>移除術語</translation>
    </message>
    <message>
        <source>Edit Entry</source>
        <translation>編輯詞條</translation>
    </message>
    <message>
        <source>Link Terms</source>
        <translation>關聯術語</translation>
    </message>
    <message>
        <source>Unlink Terms</source>
        <translation>取消術語關聯</translation>
    </message>
    <message>
        <source>Dismiss Terms</source>
        <translation>排除術語</translation>
    </message>
    <message>
        <source>Take Terms Back</source>
        <translation>還原術語</translation>
    </message>
    <message>
        <source>Finish</source>
        <translation>完成</translation>
    </message>
    <message>
        <source>Reopen</source>
        <translation>重開</translation>
    </message>
    <message>
        <source>Mend Boundary</source>
        <translation>修正邊界</translation>
    </message>
    <message>
        <source>Mine</source>
        <translation>探勘</translation>
    </message>
    <message>
        <source>Mark Occurrence</source>
        <translation>標記出現處</translation>
    </message>
    <message>
        <source>Bookmark</source>
        <translation>新增書籤</translation>
    </message>
    <message>
        <source>Edit Resources</source>
        <translation>編輯資源</translation>
    </message>
    <message>
        <source>Undo</source>
        <translation>復原</translation>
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
        <translation>歷程記錄</translation>
    </message>
    <message>
        <source>Term, equivalent or title</source>
        <translation>術語、對應詞或篇名</translation>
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
        <translation>操作記錄，最新的在前</translation>
    </message>
    <message>
        <source>When</source>
        <translation>時間</translation>
    </message>
    <message>
        <source>Subject</source>
        <translation>內容</translation>
    </message>
    <message>
        <source>Before</source>
        <translation>更改前</translation>
    </message>
    <message>
        <source>After</source>
        <translation>更改後</translation>
    </message>
    <message>
        <source>What the step changed</source>
        <translation>該操作所做的更改</translation>
    </message>
    <message>
        <source>Changed</source>
        <translation>更改項</translation>
    </message>
    <message>
        <source>Show the Term</source>
        <translation>顯示術語</translation>
    </message>
    <message>
        <source>No name</source>
        <translation>未署名</translation>
    </message>
    <message>
        <source>{action} (undone)</source>
        <translation>{action}（已復原）</translation>
    </message>
    <message>
        <source>{subject} · {count:,} pairs</source>
        <translation>{subject} · {count:,} 個詞對</translation>
    </message>
    <message>
        <source>Various</source>
        <translation>多項</translation>
    </message>
    <message>
        <source>Nothing has been done in this project yet.</source>
        <translation>此專案尚無任何操作。</translation>
    </message>
    <message>
        <source>No step matches.</source>
        <translation>沒有相符的操作。</translation>
    </message>
    <message>
        <source>What this step changed</source>
        <translation>此操作所做的更改</translation>
    </message>
    <message>
        <source>The history has no details of this step.</source>
        <translation>歷程記錄中沒有此操作的詳情。</translation>
    </message>
</context>
<context>
    <name>ImportDialog</name>
    <message>
        <source>Import</source>
        <translation>匯入</translation>
    </message>
    <message>
        <source>Chapter title</source>
        <translation>篇名</translation>
    </message>
    <message>
        <source>Importing</source>
        <translation>正在匯入</translation>
    </message>
    <message>
        <source>Add a Translation to {title}</source>
        <translation>為「{title}」新增譯文</translation>
    </message>
    <message>
        <source>{name} reads as a translation. Add the Chinese that it translates.</source>
        <translation>{name} 看來是譯文，請新增它的中文原文。</translation>
    </message>
    <message>
        <source>Nothing was added: the project keeps its own versions.</source>
        <translation>未新增任何內容：專案保留原有版本。</translation>
    </message>
    <message>
        <source>Nothing was added: the project already has these texts.</source>
        <translation>未新增任何內容：專案中已有這些文本。</translation>
    </message>
    <message>
        <source>Chapters added: {0}. Translations added: {1}. Texts updated: {2}.</source>
        <translation>已新增 {0} 篇原文、{1} 份譯文，更新 {2} 份文本。</translation>
    </message>
</context>
<context>
    <name>IndexPane</name>
    <message>
        <source>Term, reading or equivalent</source>
        <translation>術語、讀音或對應詞</translation>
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
        <translation>詞目</translation>
    </message>
    <message>
        <source>From Translations</source>
        <translation>由譯文查</translation>
    </message>
    <message>
        <source>{found:,} of {total:,}</source>
        <translation>{found:,} / {total:,}</translation>
    </message>
    <message>
        <source>Entries: {total:,}</source>
        <translation>詞條：{total:,}</translation>
    </message>
</context>
<context>
    <name>Job</name>
    <message>
        <source>{host} asks for a pause. Going on in {time}.</source>
        <translation>{host} 要求暫停，{time} 後繼續。</translation>
    </message>
    <message>
        <source>{host} did not answer properly. Trying again in {time}.</source>
        <translation>{host} 未正常響應，{time} 後重試。</translation>
    </message>
    <message>
        <source>{host} asks for a slow pace. Going on in {time}.</source>
        <translation>{host} 要求放慢速度，{time} 後繼續。</translation>
    </message>
    <message>
        <source>Wikimedia is slow without your contact. Going on in {time}.</source>
        <translation>未提供聯絡方式，維基媒體會限速，{time} 後繼續。</translation>
    </message>
</context>
<context>
    <name>JobDialog</name>
    <message>
        <source>Progress</source>
        <translation>進度</translation>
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
        <translation>帶底色的文字將成為新句對。按一下或按 ← → 定位（加 Shift 按詞移動），Tab 換邊，Enter 拆分。</translation>
    </message>
    <message>
        <source>Save</source>
        <translation>儲存</translation>
    </message>
    <message>
        <source>Enter saves, Esc cancels, Shift+Enter starts a new line.</source>
        <translation>Enter 儲存，Esc 取消，Shift+Enter 換行。</translation>
    </message>
</context>
<context>
    <name>LanguageDialog</name>
    <message>
        <source>Language of “{name}”, in every chapter</source>
        <translation>「{name}」的語言（適用於所有篇）</translation>
    </message>
    <message>
        <source>The translation is aligned and analysed again. Your decisions, senses and corrected links are kept, and Undo takes the change back.</source>
        <translation>譯文將重新對齊和分析。您的判定、義項和修正過的句對都會保留，此更改可以復原。</translation>
    </message>
    <message>
        <source>Set Language</source>
        <translation>設定語言</translation>
    </message>
    <message>
        <source>Setting the language</source>
        <translation>正在設定語言</translation>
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
        <translation>分欄、注音和字級</translation>
    </message>
</context>
<context>
    <name>LinkDialog</name>
    <message>
        <source>Link Terms</source>
        <translation>關聯術語</translation>
    </message>
    <message>
        <source>Links and suggestions</source>
        <translation>關聯與建議</translation>
    </message>
    <message>
        <source>Term</source>
        <translation>術語</translation>
    </message>
    <message>
        <source>Relation</source>
        <translation>關係</translation>
    </message>
    <message>
        <source>Evidence</source>
        <translation>證據</translation>
    </message>
    <message>
        <source>Another term</source>
        <translation>另一術語</translation>
    </message>
    <message>
        <source>Same &amp;Person or Place</source>
        <translation>同一人物或地點(&amp;P)</translation>
    </message>
    <message>
        <source>&amp;See Also</source>
        <translation>參見(&amp;S)</translation>
    </message>
    <message>
        <source>&amp;Unlink</source>
        <translation>取消關聯(&amp;U)</translation>
    </message>
    <message>
        <source>Link {term} to a suggested term, or to one that you type.</source>
        <translation>將 {term} 關聯到建議的術語或您輸入的術語。</translation>
    </message>
    <message>
        <source>Looking for suggestions…</source>
        <translation>正在尋找建議…</translation>
    </message>
    <message>
        <source>Duiyi has no further suggestion.</source>
        <translation>沒有更多建議。</translation>
    </message>
    <message>
        <source>{term} and {other} share the rendering “{words}”</source>
        <translation>{term} 與 {other} 有相同的譯法「{words}」</translation>
    </message>
    <message>
        <source>Same person or place</source>
        <translation>同一人物或地點</translation>
    </message>
    <message>
        <source>See also</source>
        <translation>參見</translation>
    </message>
    <message>
        <source>Suggested</source>
        <translation>建議</translation>
    </message>
    <message>
        <source>{term} is dismissed.</source>
        <translation>{term} 已被排除。</translation>
    </message>
    <message>
        <source>{term} is neither among the terms nor in the texts.</source>
        <translation>{term} 既不在術語中，也不在文本中。</translation>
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
        <translation>已確認</translation>
    </message>
    <message>
        <source>Edited, not yet confirmed</source>
        <translation>已編輯，尚未確認</translation>
    </message>
    <message>
        <source>Doubtful: confidence {score:.0%}</source>
        <translation>可疑：信賴度 {score:.0%}</translation>
    </message>
    <message>
        <source>Not confirmed: confidence {score:.0%}</source>
        <translation>未確認：信賴度 {score:.0%}</translation>
    </message>
    <message>
        <source>Not translated</source>
        <translation>未譯</translation>
    </message>
    <message>
        <source>Not in the source</source>
        <translation>原文所無</translation>
    </message>
</context>
<context>
    <name>ListField</name>
    <message>
        <source>From a File…</source>
        <translation>從檔案讀取…</translation>
    </message>
</context>
<context>
    <name>Lookup</name>
    <message>
        <source>Adding the term {term}</source>
        <translation>正在新增術語「{term}」</translation>
    </message>
    <message>
        <source>{term} is now a term.</source>
        <translation>已將「{term}」設為術語。</translation>
    </message>
    <message>
        <source>Add a translation to see how these words are rendered.</source>
        <translation>新增譯文後即可查看這些詞的譯法。</translation>
    </message>
    <message>
        <source>The matching clause is marked in each column.</source>
        <translation>各欄中已標出對應的分句。</translation>
    </message>
    <message>
        <source>Studying the translations… {percent}%</source>
        <translation>正在分析譯文… {percent}%</translation>
    </message>
    <message>
        <source>Your glossary</source>
        <translation>您的術語表</translation>
    </message>
    <message>
        <source>Date (Qin and Han)</source>
        <translation>紀年（秦漢）</translation>
    </message>
    <message>
        <source>CC-CEDICT (modern)</source>
        <translation>CC-CEDICT（現代漢語）</translation>
    </message>
    <message>
        <source>{year} ({period}). The Chinese year began late in {other}.</source>
        <translation>{year}（{period}）。該年始於{other}末。</translation>
    </message>
    <message>
        <source>{year} ({period}). The Chinese year may run into early {other}.</source>
        <translation>{year}（{period}）。該年可能延至{other}初。</translation>
    </message>
    <message>
        <source>or {date}</source>
        <translation>或{date}</translation>
    </message>
    <message>
        <source>There is no year {number}: {period} ended in year {length}, {last}.</source>
        <translation>沒有第 {number} 年：{period} 止於第 {length} 年，即{last}。</translation>
    </message>
    <message>
        <source>{year} BC</source>
        <translation>西元前 {year} 年</translation>
    </message>
    <message>
        <source>AD {year}</source>
        <translation>西元 {year} 年</translation>
    </message>
</context>
<context>
    <name>LookupPane</name>
    <message>
        <source>Look-up</source>
        <translation>查詞</translation>
    </message>
    <message>
        <source>Dictionary</source>
        <translation>詞典</translation>
    </message>
    <message>
        <source>Renderings</source>
        <translation>譯法</translation>
    </message>
    <message>
        <source>Meaning</source>
        <translation>釋義</translation>
    </message>
    <message>
        <source>Renderings in all chapters</source>
        <translation>各篇中的譯法</translation>
    </message>
    <message>
        <source>Not in the dictionary.</source>
        <translation>詞典未收。</translation>
    </message>
    <message>
        <source>No steady rendering was found. The matching clause is marked.</source>
        <translation>未找到固定譯法，已標出對應的分句。</translation>
    </message>
    <message>
        <source>{count} more in the chart</source>
        <translation>另有 {count} 種，見圖表</translation>
    </message>
    <message>
        <source>Close the look-up</source>
        <translation>關閉查詞</translation>
    </message>
</context>
<context>
    <name>LossesDialog</name>
    <message>
        <source>Not Carried Across</source>
        <translation>未能轉入的工作</translation>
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
        <translation>舊文本</translation>
    </message>
    <message>
        <source>Detail</source>
        <translation>詳情</translation>
    </message>
    <message>
        <source>The new edition reads differently in these places, or lacks them. All your other work was carried across. Undo brings back the old edition with everything in it.</source>
        <translation>新版本在這些地方文字不同或有缺失。您的其餘工作均已轉入。復原可還原舊版本及其中的全部工作。</translation>
    </message>
    <message>
        <source>Copy the List</source>
        <translation>複製清單</translation>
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
        <translation>句對</translation>
    </message>
    <message>
        <source>Note</source>
        <translation>註釋</translation>
    </message>
    <message>
        <source>Bookmark</source>
        <translation>書籤</translation>
    </message>
    <message>
        <source>Ruling</source>
        <translation>裁定</translation>
    </message>
    <message>
        <source>Citation</source>
        <translation>書證</translation>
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
        <translation>{name} 為唯讀，可以閱讀、搜尋和匯出，但不能修改。如需修改，請將它複製到您自己的資料夾。</translation>
    </message>
    <message>
        <source>{name} is open for reading only, because the disk is full. You can read, search and export to another disk. To work on it, make room and open it again.</source>
        <translation>磁碟已滿，{name} 以唯讀方式開啟。您可以閱讀、搜尋，或匯出到其他磁碟。如需修改，請騰出空間後重新開啟。</translation>
    </message>
    <message>
        <source>Show the Texts Anyway</source>
        <translation>仍然顯示文本</translation>
    </message>
    <message>
        <source>The texts need a Chinese font</source>
        <translation>顯示文本需要中文字型</translation>
    </message>
    <message>
        <source>Your project is unharmed. Install a Chinese font, and start Duiyi again.</source>
        <translation>專案完好無損。請安裝中文字型，然後重新啟動 Duiyi。</translation>
    </message>
    <message>
        <source>This computer has no Chinese font, so Chinese text cannot be shown.</source>
        <translation>本機沒有中文字型，無法顯示中文。</translation>
    </message>
    <message>
        <source>Install one, such as Noto Serif CJK, and start Duiyi again.</source>
        <translation>請安裝中文字型（如 Noto Serif CJK），然後重新啟動 Duiyi。</translation>
    </message>
    <message>
        <source>Run this in a terminal, and start Duiyi again:</source>
        <translation>請在終端機中執行以下指令，然後重新啟動 Duiyi：</translation>
    </message>
    <message>
        <source>The command has been copied.</source>
        <translation>已複製指令。</translation>
    </message>
    <message>
        <source>Copy the Command</source>
        <translation>複製指令</translation>
    </message>
</context>
<context>
    <name>ManualPane</name>
    <message>
        <source>Manual</source>
        <translation>手冊</translation>
    </message>
    <message>
        <source>Search the manual</source>
        <translation>搜尋手冊</translation>
    </message>
    <message>
        <source>Contents</source>
        <translation>目錄</translation>
    </message>
    <message>
        <source>Close the Manual</source>
        <translation>關閉手冊</translation>
    </message>
    <message>
        <source>Back</source>
        <translation>後退</translation>
    </message>
    <message>
        <source>Forward</source>
        <translation>前進</translation>
    </message>
    <message>
        <source>Pages that have these words: {count}</source>
        <translation>含有這些詞的頁面：{count}</translation>
    </message>
</context>
<context>
    <name>Mending</name>
    <message>
        <source>There is no link there to merge with.</source>
        <translation>該方向沒有可合併的句對。</translation>
    </message>
    <message>
        <source>This link is one sentence. Use Split Sentence to cut it.</source>
        <translation>此句對只有一句，請用「拆分句子」來切分。</translation>
    </message>
    <message>
        <source>No sentence can move that way. ← and → choose the side.</source>
        <translation>沒有句子可朝該方向移動。按 ← 或 → 選擇一側。</translation>
    </message>
    <message>
        <source>Nothing was split: one of the two links would be empty.</source>
        <translation>未拆分：拆分後會有一個句對為空。</translation>
    </message>
    <message>
        <source>Saved. Terms now out of date until you analyse again: {count:,}. Your decisions are kept.</source>
        <translation>已儲存。有 {count:,} 個術語需重新分析才會更新；您的判定均予保留。</translation>
    </message>
</context>
<context>
    <name>Menus</name>
    <message>
        <source>Open &amp;Recent</source>
        <translation>最近開啟(&amp;R)</translation>
    </message>
    <message>
        <source>&amp;File</source>
        <translation>檔案(&amp;F)</translation>
    </message>
    <message>
        <source>&amp;Edit</source>
        <translation>編輯(&amp;E)</translation>
    </message>
    <message>
        <source>&amp;View</source>
        <translation>檢視(&amp;V)</translation>
    </message>
    <message>
        <source>&amp;Project</source>
        <translation>專案(&amp;P)</translation>
    </message>
    <message>
        <source>&amp;Help</source>
        <translation>說明(&amp;H)</translation>
    </message>
    <message>
        <source>No recent projects</source>
        <translation>沒有最近的專案</translation>
    </message>
</context>
<context>
    <name>Merge</name>
    <message>
        <source>Agreement cannot be measured</source>
        <translation>無法衡量一致性</translation>
    </message>
    <message>
        <source>{agreement} · Cohen's κ = {kappa:.2f}</source>
        <translation>{agreement} · Cohen κ = {kappa:.2f}</translation>
    </message>
    <message>
        <source>There is no pair that each of you has accepted or rejected on your own.</source>
        <translation>沒有哪個詞對是雙方都獨立判定（採納或否決）過的。</translation>
    </message>
    <message>
        <source>You both gave one verdict to all the pairs that you both judged ({pairs:,}), which cannot be told from chance.</source>
        <translation>對共同判定的 {pairs:,} 個詞對，雙方給出的全是同一種結論，無法與偶然一致相區分。</translation>
    </message>
    <message>
        <source>Kappa is 1 if you always agree, and 0 if you agree only as often as chance would have it. Pairs that you both accepted or rejected: {pairs:,}.</source>
        <translation>κ 為 1 表示完全一致，為 0 表示一致程度與偶然無異。雙方都已採納或否決的詞對有 {pairs:,} 個。</translation>
    </message>
    <message>
        <source>So few give only a rough figure.</source>
        <translation>數量太少，結果僅供參考。</translation>
    </message>
    <message>
        <source>Decisions copied from one project to the other ({count:,}) are left out.</source>
        <translation>從一個專案複製到另一專案的 {count:,} 項判定未計入。</translation>
    </message>
    <message>
        <source>No better than chance</source>
        <translation>不高於偶然一致</translation>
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
        <translation>幾乎完全一致</translation>
    </message>
    <message>
        <source>Full agreement</source>
        <translation>完全一致</translation>
    </message>
    <message>
        <source>Conflicts</source>
        <translation>衝突</translation>
    </message>
    <message>
        <source>Term</source>
        <translation>術語</translation>
    </message>
    <message>
        <source>Equivalent</source>
        <translation>對應詞</translation>
    </message>
    <message>
        <source>Ours</source>
        <translation>我方</translation>
    </message>
    <message>
        <source>Theirs</source>
        <translation>對方</translation>
    </message>
    <message>
        <source>Left untranslated</source>
        <translation>未譯出</translation>
    </message>
    <message>
        <source>Not this term</source>
        <translation>並非該術語</translation>
    </message>
    <message>
        <source>Put in a sense</source>
        <translation>已歸入義項</translation>
    </message>
</context>
<context>
    <name>MergeDialog</name>
    <message>
        <source>Merge a Colleague's Project</source>
        <translation>合併同事的專案</translation>
    </message>
    <message>
        <source>Their project file</source>
        <translation>對方的專案檔案</translation>
    </message>
    <message>
        <source>Choose…</source>
        <translation>選擇…</translation>
    </message>
    <message>
        <source>Term</source>
        <translation>術語</translation>
    </message>
    <message>
        <source>New decisions</source>
        <translation>新增判定</translation>
    </message>
    <message>
        <source>Equivalent</source>
        <translation>對應詞</translation>
    </message>
    <message>
        <source>Theirs</source>
        <translation>對方</translation>
    </message>
    <message>
        <source>Additions to entries</source>
        <translation>詞條的增補</translation>
    </message>
    <message>
        <source>Part</source>
        <translation>部分</translation>
    </message>
    <message>
        <source>Now</source>
        <translation>目前</translation>
    </message>
    <message>
        <source>After merging</source>
        <translation>合併後</translation>
    </message>
    <message>
        <source>Keep All Ours</source>
        <translation>全部保留我方</translation>
    </message>
    <message>
        <source>Take All Theirs</source>
        <translation>全部採用對方</translation>
    </message>
    <message>
        <source>Stopped. Nothing was merged.</source>
        <translation>已停止，未合併任何內容。</translation>
    </message>
    <message>
        <source>Merge Two Versions</source>
        <translation>合併兩個版本</translation>
    </message>
    <message>
        <source>“Ours” is {name} as it is now, and “theirs” is the version that was kept. Its decisions, senses and notes are added. Its imports and its corrections to texts and links stay in the kept file, which is only read. One Undo reverses the merge.</source>
        <translation>「我方」是現在的 {name}，「對方」是保留下來的版本。其中的判定、義項和筆記會新增進來；其中匯入的內容以及對文本和句對的修改仍留在保留的檔案中，該檔案只會被讀取。復原一次即可取消合併。</translation>
    </message>
    <message>
        <source>Their decisions, senses and notes are added to yours. Where you differ, yours stand unless you choose theirs. Their file is only read, and one Undo reverses the merge.</source>
        <translation>對方的判定、義項和備註將併入您的專案。遇有分歧，除非您選擇對方，否則以我方為準。對方的檔案不會改動，復原一次即可取消合併。</translation>
    </message>
    <message>
        <source>Click the side to keep, or press Left or Right.</source>
        <translation>按一下要保留的一方，或按左、右方向鍵。</translation>
    </message>
    <message>
        <source>What a merge would do</source>
        <translation>合併將帶來的更改</translation>
    </message>
    <message>
        <source>Merge</source>
        <translation>合併</translation>
    </message>
    <message>
        <source>Choose a Colleague's Project</source>
        <translation>選擇同事的專案</translation>
    </message>
    <message>
        <source>Comparing…</source>
        <translation>正在比較…</translation>
    </message>
    <message>
        <source>Conflicts ({count:,})</source>
        <translation>衝突（{count:,}）</translation>
    </message>
    <message>
        <source>New decisions ({count:,})</source>
        <translation>新增判定（{count:,}）</translation>
    </message>
    <message>
        <source>Entries added to ({count:,})</source>
        <translation>有增補的詞條（{count:,}）</translation>
    </message>
    <message>
        <source>Conflicts settled for ours: {kept:,}. For theirs: {taken:,}.</source>
        <translation>衝突中保留我方 {kept:,} 項，採用對方 {taken:,} 項。</translation>
    </message>
    <message>
        <source>You have all of their work already.</source>
        <translation>您已有對方的全部成果。</translation>
    </message>
    <message>
        <source>Merging</source>
        <translation>正在合併</translation>
    </message>
    <message>
        <source>{name} has been merged. Undo reverses it.</source>
        <translation>已合併 {name}，復原即可取消合併。</translation>
    </message>
    <message>
        <source>Pairs that you decided after comparing stay as you left them: {count}.</source>
        <translation>您在比較之後判定的 {count} 個詞對保持不變。</translation>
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
        <translation>網頁(&amp;P)</translation>
    </message>
    <message>
        <source>Re&amp;gional Terms</source>
        <translation>地區用語(&amp;G)</translation>
    </message>
    <message>
        <source>&amp;Find Equivalents</source>
        <translation>尋找對應詞(&amp;F)</translation>
    </message>
    <message>
        <source>Open in &amp;Review</source>
        <translation>在「審訂」中開啟(&amp;R)</translation>
    </message>
    <message>
        <source>“{name}” is not there, or cannot be reached.</source>
        <translation>「{name}」不存在或無法存取。</translation>
    </message>
    <message>
        <source>Encoding</source>
        <translation>編碼</translation>
    </message>
    <message>
        <source>More Options…</source>
        <translation>更多選項…</translation>
    </message>
    <message>
        <source>Find Equivalents</source>
        <translation>尋找對應詞</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>取消</translation>
    </message>
    <message>
        <source>Encoding, if a file does not show it</source>
        <translation>檔案未標明時所用的編碼</translation>
    </message>
    <message>
        <source>The project is read-only, so nothing can be added to it.</source>
        <translation>專案為唯讀，無法新增內容。</translation>
    </message>
    <message>
        <source>Choose the encoding above, and try again.</source>
        <translation>請在上方選擇編碼後重試。</translation>
    </message>
    <message>
        <source>Automatic</source>
        <translation>自動</translation>
    </message>
    <message>
        <source>Simplified Chinese (GB18030)</source>
        <translation>簡體中文（GB18030）</translation>
    </message>
    <message>
        <source>Traditional Chinese (Big5)</source>
        <translation>繁體中文（Big5）</translation>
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
        <translation>西歐（Windows-1252）</translation>
    </message>
    <message>
        <source>Mining pages</source>
        <translation>正在探勘網頁</translation>
    </message>
    <message>
        <source>Pairing regional terms</source>
        <translation>正在配對地區用語</translation>
    </message>
</context>
<context>
    <name>MineWorkspace</name>
    <message>
        <source>Writers often gloss a term, as in “丞相 (chancellor)”. Duiyi gathers such glosses from your notes or from the web, and sends them to Review.</source>
        <translation>作者常為術語加註，如「丞相 (chancellor)」。Duiyi 從您的筆記或網路上蒐集這類夾註，送交「審訂」。</translation>
    </message>
    <message>
        <source>The mainland says 软件 where Taiwan says 軟體. Give Duiyi plenty of text on one subject from each. They need not be translations. The pairs go to Review.</source>
        <translation>大陸說「软件」，臺灣說「軟體」。請提供兩地同一主題的大量文本，不必互為譯文。找到的詞對會送交「審訂」。</translation>
    </message>
    <message>
        <source>Find equivalents in pages</source>
        <translation>從網頁中尋找對應詞</translation>
    </message>
    <message>
        <source>Pair regional terms</source>
        <translation>配對地區用語</translation>
    </message>
    <message>
        <source>What to mine</source>
        <translation>探勘內容</translation>
    </message>
    <message>
        <source>Pages</source>
        <translation>網頁</translation>
    </message>
    <message>
        <source>Regional Terms</source>
        <translation>地區用語</translation>
    </message>
    <message>
        <source>Mining has finished. Terms sent to Review: {count:,}.</source>
        <translation>探勘完成，已將 {count:,} 個術語送交「審訂」。</translation>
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
        <translation>譯文</translation>
    </message>
    <message>
        <source>Now in {chapter}</source>
        <translation>已轉到 {chapter}</translation>
    </message>
</context>
<context>
    <name>NoteEditor</name>
    <message>
        <source>Note</source>
        <translation>註釋</translation>
    </message>
    <message>
        <source>Save</source>
        <translation>儲存</translation>
    </message>
    <message>
        <source>Discard what you have written?</source>
        <translation>放棄已寫的內容？</translation>
    </message>
    <message>
        <source>Discard</source>
        <translation>放棄</translation>
    </message>
</context>
<context>
    <name>NotesDialog</name>
    <message>
        <source>Notes and credits</source>
        <translation>註釋與署名</translation>
    </message>
    <message>
        <source>Notes and Credits: {title}</source>
        <translation>註釋與署名：{title}</translation>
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
        <translation>已確認</translation>
    </message>
    <message>
        <source>your choice of words</source>
        <translation>您選定的詞語</translation>
    </message>
    <message>
        <source>left untranslated</source>
        <translation>未譯出</translation>
    </message>
    <message>
        <source>not this term</source>
        <translation>並非該術語</translation>
    </message>
    <message>
        <source>sense {number}</source>
        <translation>義項 {number}</translation>
    </message>
    <message>
        <source>{translator} “{words}”</source>
        <translation>{translator}「{words}」</translation>
    </message>
    <message>
        <source>Select the words that render {term} here, then press 2. For words that stand apart, hold {key} or press Space between them.</source>
        <translation>選中此處翻譯「{term}」的詞語，然後按 2。詞語不相連時，按住 {key} 選取，或在其間按空白鍵。</translation>
    </message>
</context>
<context>
    <name>OccurrenceActions</name>
    <message>
        <source>Confirm This Occurrence</source>
        <translation>確認此處</translation>
    </message>
    <message>
        <source>Rendered Here by Other Words</source>
        <translation>此處另有譯法</translation>
    </message>
    <message>
        <source>Rendering Here</source>
        <translation>此處譯法</translation>
    </message>
    <message>
        <source>The selected words render this one occurrence</source>
        <translation>所選詞語僅作為此處的譯法</translation>
    </message>
    <message>
        <source>Left Untranslated Here</source>
        <translation>此處未譯出</translation>
    </message>
    <message>
        <source>Not This Term Here</source>
        <translation>此處並非該術語</translation>
    </message>
    <message>
        <source>Put This Occurrence in a Sense…</source>
        <translation>將此處歸入義項…</translation>
    </message>
    <message>
        <source>Take Back What You Said Here</source>
        <translation>撤回對此處的判定</translation>
    </message>
    <message>
        <source>Take Back</source>
        <translation>撤回</translation>
    </message>
    <message>
        <source>Next Occurrence</source>
        <translation>下一處</translation>
    </message>
    <message>
        <source>This Occurrence</source>
        <translation>此處</translation>
    </message>
</context>
<context>
    <name>OccurrenceCommands</name>
    <message>
        <source>New Sense…</source>
        <translation>新義項…</translation>
    </message>
    <message>
        <source>Define this sense of {term} in a few words. You can edit it in Glossary.</source>
        <translation>請簡要釋義「{term}」的這一義項。之後可在術語表中修改。</translation>
    </message>
    <message>
        <source>New Sense</source>
        <translation>新義項</translation>
    </message>
    <message>
        <source>Add</source>
        <translation>新增</translation>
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
        <translation>✓ 此處的「{term}」：{said}</translation>
    </message>
</context>
<context>
    <name>OutcomeList</name>
    <message>
        <source>counted as “{words}”</source>
        <translation>計入「{words}」</translation>
    </message>
</context>
<context>
    <name>OwnNotes</name>
    <message>
        <source>Select some words, and press {keys} to write about them.</source>
        <translation>選中文字後按 {keys} 寫筆記。</translation>
    </message>
    <message>
        <source>No notes</source>
        <translation>沒有筆記</translation>
    </message>
    <message>
        <source>My notes</source>
        <translation>我的筆記</translation>
    </message>
    <message>
        <source>The note was deleted. Edit &gt; Undo brings it back.</source>
        <translation>筆記已刪除。可用「編輯 &gt; 復原」還原。</translation>
    </message>
    <message>
        <source>Notes</source>
        <translation>筆記</translation>
    </message>
    <message>
        <source>Edit Note…</source>
        <translation>編輯筆記…</translation>
    </message>
    <message>
        <source>Delete Note</source>
        <translation>刪除筆記</translation>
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
        <translation>術語</translation>
    </message>
    <message>
        <source>From the Project</source>
        <translation>取自專案</translation>
    </message>
    <message>
        <source>Where to look</source>
        <translation>尋找範圍</translation>
    </message>
    <message>
        <source>Folder of pages</source>
        <translation>網頁資料夾</translation>
    </message>
    <message>
        <source>Choose or drop a folder</source>
        <translation>選擇或拖入資料夾</translation>
    </message>
    <message>
        <source>Addresses</source>
        <translation>網址</translation>
    </message>
    <message>
        <source>One a line</source>
        <translation>每行一個</translation>
    </message>
    <message>
        <source>The wiki's address</source>
        <translation>維基網站的網址</translation>
    </message>
    <message>
        <source>The server's address</source>
        <translation>伺服器的網址</translation>
    </message>
    <message>
        <source>Your contact</source>
        <translation>您的聯絡方式</translation>
    </message>
    <message>
        <source>E-mail or web address</source>
        <translation>電子郵件或網址</translation>
    </message>
    <message>
        <source>Method</source>
        <translation>方法</translation>
    </message>
    <message>
        <source>Pages for each term</source>
        <translation>每個術語的網頁數</translation>
    </message>
    <message>
        <source>Fetch again what was fetched this week</source>
        <translation>重新抓取一週內抓取過的網頁</translation>
    </message>
    <message>
        <source>List the terms to look for.</source>
        <translation>請列出要尋找的術語。</translation>
    </message>
    <message>
        <source>Choose the folder that holds the pages.</source>
        <translation>請選擇網頁所在的資料夾。</translation>
    </message>
    <message>
        <source>Give an address that begins with http:// or https://.</source>
        <translation>請輸入以 http:// 或 https:// 開頭的網址。</translation>
    </message>
    <message>
        <source>A folder on this computer</source>
        <translation>本機資料夾</translation>
    </message>
    <message>
        <source>A list of web addresses</source>
        <translation>網址清單</translation>
    </message>
    <message>
        <source>Wikipedia</source>
        <translation>維基百科</translation>
    </message>
    <message>
        <source>Another wiki (MediaWiki)</source>
        <translation>其他維基網站（MediaWiki）</translation>
    </message>
    <message>
        <source>A web search (SearXNG)</source>
        <translation>網路搜尋（SearXNG）</translation>
    </message>
    <message>
        <source>Ranked (recommended)</source>
        <translation>綜合排序（推薦）</translation>
    </message>
    <message>
        <source>Sent with each request, so that a site can reach you. Wikimedia asks for it.</source>
        <translation>隨每次請求傳送，以便網站聯絡您。維基媒體要求提供此項。</translation>
    </message>
    <message>
        <source>Your contact (optional)</source>
        <translation>您的聯絡方式（選填）</translation>
    </message>
    <message>
        <source>One a line, such as 丞相</source>
        <translation>每行一個，如：丞相</translation>
    </message>
    <message>
        <source>One a line, in English</source>
        <translation>每行一個，用英文</translation>
    </message>
    <message>
        <source>Please give one. Without it Wikimedia allows {rate} requests a minute, and this search may take {minutes:,} min.</source>
        <translation>請填寫聯絡方式。否則維基媒體每分鐘只允許 {rate} 次請求，本次搜尋可能需要 {minutes:,} 分鐘。</translation>
    </message>
    <message>
        <source>Reads HTML, Markdown and text files. Nothing leaves this computer.</source>
        <translation>讀取 HTML、Markdown 和文字檔。任何內容都不會傳出本機。</translation>
    </message>
    <message>
        <source>The site that will be asked shows here once you give its address.</source>
        <translation>輸入網址後，這裡會顯示將要存取的網站。</translation>
    </message>
    <message>
        <source>Fetches pages from {sites}. Your terms are not sent.</source>
        <translation>從 {sites} 抓取網頁，不會傳送您的術語。</translation>
    </message>
    <message>
        <source>Fetches pages from {sites} and other sites, {count:,} in all. Your terms are not sent.</source>
        <translation>從 {sites} 等共 {count:,} 個網站抓取網頁，不會傳送您的術語。</translation>
    </message>
    <message>
        <source>Sends your terms ({count:,}) to {site}, which passes them to search engines. Then fetches the pages it finds, from any site.</source>
        <translation>將您的 {count:,} 個術語傳送到 {site}，由它轉交搜尋引擎，再抓取找到的網頁（可能來自任何網站）。</translation>
    </message>
    <message>
        <source>Sends your terms ({count:,}) to {site}, and fetches the pages it finds.</source>
        <translation>將您的 {count:,} 個術語傳送到 {site}，並抓取找到的網頁。</translation>
    </message>
    <message>
        <source>The project has no terms yet.</source>
        <translation>專案中尚無術語。</translation>
    </message>
    <message>
        <source>No English has been accepted yet.</source>
        <translation>尚未採納任何英文對應詞。</translation>
    </message>
</context>
<context>
    <name>PairList</name>
    <message>
        <source>Term</source>
        <translation>術語</translation>
    </message>
    <message>
        <source>Equivalent</source>
        <translation>對應詞</translation>
    </message>
    <message>
        <source>Score</source>
        <translation>得分</translation>
    </message>
    <message>
        <source>Count</source>
        <translation>次數</translation>
    </message>
    <message>
        <source>Status</source>
        <translation>狀態</translation>
    </message>
    <message>
        <source>no equivalent found</source>
        <translation>未找到對應詞</translation>
    </message>
    <message>
        <source>does not occur</source>
        <translation>未出現</translation>
    </message>
    <message>
        <source>Proposed</source>
        <translation>推薦</translation>
    </message>
    <message>
        <source>Less likely</source>
        <translation>可能性較低</translation>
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
        <translation>譯文</translation>
    </message>
    <message>
        <source>Translator</source>
        <translation>譯者</translation>
    </message>
</context>
<context>
    <name>PassageView</name>
    <message>
        <source>Note</source>
        <translation>註釋</translation>
    </message>
    <message>
        <source>Not translated</source>
        <translation>未譯</translation>
    </message>
</context>
<context>
    <name>PathField</name>
    <message>
        <source>Choose a Folder…</source>
        <translation>選擇資料夾…</translation>
    </message>
    <message>
        <source>Choose a File…</source>
        <translation>選擇檔案…</translation>
    </message>
</context>
<context>
    <name>Places</name>
    <message>
        <source>“{title}” is no longer in the project.</source>
        <translation>「{title}」已不在專案中。</translation>
    </message>
</context>
<context>
    <name>Placing</name>
    <message>
        <source>Which chapter does it translate?</source>
        <translation>這是哪一篇的譯文？</translation>
    </message>
    <message>
        <source>None: leave it out</source>
        <translation>都不是，不匯入</translation>
    </message>
    <message>
        <source>Chapter for {name}</source>
        <translation>{name} 所屬的篇章</translation>
    </message>
    <message>
        <source>Not recognised</source>
        <translation>未能辨識</translation>
    </message>
    <message>
        <source>Guessed from its text</source>
        <translation>根據內容推測</translation>
    </message>
    <message>
        <source>Guessed</source>
        <translation>推測</translation>
    </message>
</context>
<context>
    <name>PreferencesDialog</name>
    <message>
        <source>Preferences</source>
        <translation>偏好設定</translation>
    </message>
    <message>
        <source>Follow the system</source>
        <translation>跟隨系統</translation>
    </message>
    <message>
        <source>Light</source>
        <translation>淺色</translation>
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
        <translation>歷程記錄會為每項判定記下此姓名。留空則使用登入名稱。</translation>
    </message>
    <message>
        <source>&amp;Language</source>
        <translation>語言(&amp;L)</translation>
    </message>
    <message>
        <source>A new language shows the next time Duiyi starts.</source>
        <translation>新語言在下次啟動 Duiyi 時生效。</translation>
    </message>
    <message>
        <source>&amp;Theme</source>
        <translation>主題(&amp;T)</translation>
    </message>
    <message>
        <source>Type &amp;size</source>
        <translation>字級(&amp;S)</translation>
    </message>
</context>
<context>
    <name>Preview</name>
    <message>
        <source>Chapter to preview</source>
        <translation>要預覽的篇章</translation>
    </message>
    <message>
        <source>Preview</source>
        <translation>預覽</translation>
    </message>
    <message>
        <source>Comparing with the project's texts…</source>
        <translation>正在與專案中的文本比對…</translation>
    </message>
    <message>
        <source>What to preview</source>
        <translation>預覽內容</translation>
    </message>
    <message>
        <source>Text</source>
        <translation>正文</translation>
    </message>
    <message>
        <source>Chapters: {chapters:,} · Translations: {translations}</source>
        <translation>篇數：{chapters:,} · 譯文：{translations}</translation>
    </message>
    <message>
        <source>Choose a chapter above to see the two side by side.</source>
        <translation>在上方選擇一篇，即可對照查看。</translation>
    </message>
    <message>
        <source>Notes ({0:,})</source>
        <translation>註釋（{0:,}）</translation>
    </message>
    <message>
        <source>Numbers ({0:,})</source>
        <translation>頁碼與編號（{0:,}）</translation>
    </message>
    <message>
        <source>Set aside ({0:,})</source>
        <translation>已剔出（{0:,}）</translation>
    </message>
    <message>
        <source>These are not aligned or counted. To keep a kind in the text, untick it.</source>
        <translation>這些內容不參與對齊和計數。若要把某一類留在正文中，請取消勾選。</translation>
    </message>
    <message>
        <source>Source</source>
        <translation>原文</translation>
    </message>
    <message>
        <source>There is no translation yet. Add its file now, or import it later.</source>
        <translation>尚無譯文。可以現在新增譯文檔案，也可以日後匯入。</translation>
    </message>
    <message>
        <source>The rows stay paired. Sentences within them are aligned after importing.</source>
        <translation>各列保持配對，列內的句子在匯入後對齊。</translation>
    </message>
    <message>
        <source>Paragraphs need not line up here: they are aligned after importing.</source>
        <translation>此處段落不必一一對應，匯入後會自動對齊。</translation>
    </message>
</context>
<context>
    <name>PreviewModel</name>
    <message>
        <source>Term</source>
        <translation>術語</translation>
    </message>
    <message>
        <source>Equivalent</source>
        <translation>對應詞</translation>
    </message>
    <message>
        <source>Uses</source>
        <translation>次數</translation>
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
        <translation>工作區</translation>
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
        <translation>檢索(&amp;C)</translation>
    </message>
    <message>
        <source>List every passage that has these words</source>
        <translation>列出含有這些詞的所有段落</translation>
    </message>
    <message>
        <source>C&amp;hart</source>
        <translation>圖表(&amp;H)</translation>
    </message>
    <message>
        <source>Chart the renderings by translator and by chapter</source>
        <translation>按譯者和篇章繪製譯法圖表</translation>
    </message>
    <message>
        <source>Compare Translators</source>
        <translation>比較各家譯法</translation>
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
        <translation>設為術語(&amp;M)</translation>
    </message>
    <message>
        <source>Add the selected words to the terms in Review</source>
        <translation>將所選詞語新增為「審訂」中的術語</translation>
    </message>
    <message>
        <source>Open in &amp;Review</source>
        <translation>在「審訂」中開啟(&amp;R)</translation>
    </message>
    <message>
        <source>Copy with C&amp;itation</source>
        <translation>複製並附出處(&amp;I)</translation>
    </message>
    <message>
        <source>&amp;Bookmark</source>
        <translation>書籤(&amp;B)</translation>
    </message>
    <message>
        <source>Write a Note…</source>
        <translation>寫筆記…</translation>
    </message>
    <message>
        <source>Export My Notes…</source>
        <translation>匯出我的筆記…</translation>
    </message>
    <message>
        <source>Check in &amp;Align</source>
        <translation>在「對齊」中核對(&amp;A)</translation>
    </message>
    <message>
        <source>&amp;Save Chart…</source>
        <translation>儲存圖表(&amp;S)…</translation>
    </message>
    <message>
        <source>&amp;Pinyin</source>
        <translation>漢語拼音(&amp;P)</translation>
    </message>
    <message>
        <source>&amp;Wade-Giles</source>
        <translation>威妥瑪拼音(&amp;W)</translation>
    </message>
    <message>
        <source>Commentary and &amp;Footnotes</source>
        <translation>註疏與註腳(&amp;F)</translation>
    </message>
    <message>
        <source>Move Column &amp;Left</source>
        <translation>此欄左移(&amp;L)</translation>
    </message>
    <message>
        <source>Move Column Ri&amp;ght</source>
        <translation>此欄右移(&amp;G)</translation>
    </message>
    <message>
        <source>Notes and Cre&amp;dits</source>
        <translation>註釋與署名(&amp;D)</translation>
    </message>
    <message>
        <source>Notes</source>
        <translation>註釋</translation>
    </message>
    <message>
        <source>Save Chapter Side by Side…</source>
        <translation>儲存本篇對照本…</translation>
    </message>
    <message>
        <source>Add a Translati&amp;on…</source>
        <translation>新增譯文(&amp;O)…</translation>
    </message>
    <message>
        <source>R&amp;ename Chapter…</source>
        <translation>重新命名篇章(&amp;E)…</translation>
    </message>
    <message>
        <source>Remove Chapter</source>
        <translation>移除篇章</translation>
    </message>
    <message>
        <source>Rename Translation…</source>
        <translation>重新命名譯文…</translation>
    </message>
    <message>
        <source>Set Translation's Language…</source>
        <translation>設定譯文的語言…</translation>
    </message>
    <message>
        <source>Remove Translation from Chapter</source>
        <translation>從本篇移除譯文</translation>
    </message>
</context>
<context>
    <name>ReadWorkspace</name>
    <message>
        <source>Lists</source>
        <translation>清單</translation>
    </message>
    <message>
        <source>Chapters</source>
        <translation>篇目</translation>
    </message>
    <message>
        <source>Bookmarks</source>
        <translation>書籤</translation>
    </message>
    <message>
        <source>Notes</source>
        <translation>筆記</translation>
    </message>
    <message>
        <source>Views</source>
        <translation>檢視</translation>
    </message>
    <message>
        <source>Text</source>
        <translation>正文</translation>
    </message>
    <message>
        <source>Concordance</source>
        <translation>檢索</translation>
    </message>
    <message>
        <source>Chart</source>
        <translation>圖表</translation>
    </message>
    <message>
        <source>Compare</source>
        <translation>比較</translation>
    </message>
    <message>
        <source>This project has no texts yet</source>
        <translation>此專案尚無文本</translation>
    </message>
    <message>
        <source>Import a Chinese text and its translations, or drop their files here.</source>
        <translation>請匯入中文原文及其譯文，或將檔案拖曳到此處。</translation>
    </message>
    <message>
        <source>Notes ({count})</source>
        <translation>註釋（{count}）</translation>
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
        <translation>詞語</translation>
    </message>
    <message>
        <source>Reading</source>
        <translation>讀音</translation>
    </message>
    <message>
        <source>From</source>
        <translation>來源</translation>
    </message>
    <message>
        <source>You</source>
        <translation>您</translation>
    </message>
    <message>
        <source>Built in</source>
        <translation>內建</translation>
    </message>
</context>
<context>
    <name>ReadingsPage</name>
    <message>
        <source>Historical readings</source>
        <translation>古讀</translation>
    </message>
    <message>
        <source>Word</source>
        <translation>詞語</translation>
    </message>
    <message>
        <source>Pinyin, such as chan2 yu2</source>
        <translation>拼音，如 chan2 yu2</translation>
    </message>
    <message>
        <source>Reading</source>
        <translation>讀音</translation>
    </message>
    <message>
        <source>Add</source>
        <translation>新增</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>移除</translation>
    </message>
    <message>
        <source>Names that are not read as their characters usually are. Duiyi shows these readings and matches romanised names against them. Double-click a reading to change it.</source>
        <translation>這些專名不按漢字的通常讀音來讀。Duiyi 會顯示這些讀音，並據此比對音譯的專名。按兩下讀音即可修改。</translation>
    </message>
</context>
<context>
    <name>ReasonsPanel</name>
    <message>
        <source>About the equivalent</source>
        <translation>關於此對應詞</translation>
    </message>
    <message>
        <source>Decision</source>
        <translation>判定</translation>
    </message>
    <message>
        <source>Why this one</source>
        <translation>推薦理由</translation>
    </message>
    <message>
        <source>One name, several spellings</source>
        <translation>同一名稱，多種拼法</translation>
    </message>
    <message>
        <source>Also written</source>
        <translation>又作</translation>
    </message>
    <message>
        <source>Typical contexts</source>
        <translation>典型語境</translation>
    </message>
    <message>
        <source>Found by</source>
        <translation>尋找方法</translation>
    </message>
    <message>
        <source>Your dictionaries</source>
        <translation>您的詞典</translation>
    </message>
    <message>
        <source>Level {level} of 4</source>
        <translation>第 {level} 級（共 4 級）</translation>
    </message>
</context>
<context>
    <name>RegionalForm</name>
    <message>
        <source>A file or a folder</source>
        <translation>檔案或資料夾</translation>
    </message>
    <message>
        <source>Mainland corpus</source>
        <translation>大陸語料</translation>
    </message>
    <message>
        <source>Taiwan corpus</source>
        <translation>臺灣語料</translation>
    </message>
    <message>
        <source>Direction</source>
        <translation>方向</translation>
    </message>
    <message>
        <source>Terms</source>
        <translation>術語</translation>
    </message>
    <message>
        <source>Allowed equivalents</source>
        <translation>限定的對應詞</translation>
    </message>
    <message>
        <source>One a line. If empty, any word may be chosen.</source>
        <translation>每行一個。留空則不限。</translation>
    </message>
    <message>
        <source>Method</source>
        <translation>方法</translation>
    </message>
    <message>
        <source>What is compared</source>
        <translation>比較的內容</translation>
    </message>
    <message>
        <source>As the method suggests</source>
        <translation>依方法而定</translation>
    </message>
    <message>
        <source>Iterations</source>
        <translation>迭代次數</translation>
    </message>
    <message>
        <source>Nothing leaves this computer.</source>
        <translation>任何內容都不會傳出本機。</translation>
    </message>
    <message>
        <source>Choose the mainland corpus.</source>
        <translation>請選擇大陸語料。</translation>
    </message>
    <message>
        <source>Choose the Taiwan corpus.</source>
        <translation>請選擇臺灣語料。</translation>
    </message>
    <message>
        <source>The two corpora are the same; choose another.</source>
        <translation>兩份語料相同，請另選一份。</translation>
    </message>
    <message>
        <source>Mainland to Taiwan</source>
        <translation>由大陸查臺灣</translation>
    </message>
    <message>
        <source>Taiwan to mainland</source>
        <translation>由臺灣查大陸</translation>
    </message>
    <message>
        <source>Both directions combined</source>
        <translation>雙向結合</translation>
    </message>
    <message>
        <source>Similar contexts (recommended)</source>
        <translation>相似語境（推薦）</translation>
    </message>
    <message>
        <source>Expectation maximisation (EM)</source>
        <translation>期望最大化（EM）</translation>
    </message>
    <message>
        <source>Words on each side</source>
        <translation>兩側的詞</translation>
    </message>
    <message>
        <source>Characters on each side</source>
        <translation>兩側的字</translation>
    </message>
    <message>
        <source>Words on each side, and the term</source>
        <translation>兩側的詞及術語本身</translation>
    </message>
    <message>
        <source>Characters on each side, and the term</source>
        <translation>兩側的字及術語本身</translation>
    </message>
    <message>
        <source>Terms (optional)</source>
        <translation>術語（選填）</translation>
    </message>
    <message>
        <source>Taiwan terms, one a line. If empty, Duiyi finds them.</source>
        <translation>臺灣用語，每行一個。留空則自動尋找。</translation>
    </message>
    <message>
        <source>Mainland terms, one a line. If empty, Duiyi finds them.</source>
        <translation>大陸用語，每行一個。留空則自動尋找。</translation>
    </message>
</context>
<context>
    <name>ResourcesDialog</name>
    <message>
        <source>Project Resources</source>
        <translation>專案資源</translation>
    </message>
    <message>
        <source>StarDict (choose the .ifo file), a list in the form of CC-CEDICT, or a table. Look-up shows them before CC-CEDICT, and they inform the ranking. They are kept on this computer, outside the project.</source>
        <translation>StarDict 詞典（請選擇 .ifo 檔案）、CC-CEDICT 格式的詞表或表格。查詞時它們排在 CC-CEDICT 之前，併為排序提供參考。詞典儲存在本機，不存入專案。</translation>
    </message>
    <message>
        <source>Entries</source>
        <translation>詞條</translation>
    </message>
    <message>
        <source>Pairs that you trust, from a table, a text file or TBX. They guide the alignment and the ranking, but are not accepted for you.</source>
        <translation>您信得過的詞對，可取自表格、文字檔或 TBX。它們用於輔助對齊和排序，但不會自動採納。</translation>
    </message>
    <message>
        <source>Pairs</source>
        <translation>詞對數</translation>
    </message>
    <message>
        <source>English on the same subject, which need not translate anything. It shows which phrases belong together, and how they are used.</source>
        <translation>同一主題的英文文本，不必是譯文。用於判斷哪些詞構成片語，並提供用例。</translation>
    </message>
    <message>
        <source>Words</source>
        <translation>詞數</translation>
    </message>
    <message>
        <source>Readings</source>
        <translation>讀音</translation>
    </message>
    <message>
        <source>Dictionaries</source>
        <translation>詞典</translation>
    </message>
    <message>
        <source>Glossaries</source>
        <translation>術語表</translation>
    </message>
    <message>
        <source>Reference English</source>
        <translation>英文參考語料</translation>
    </message>
    <message>
        <source>Changes are saved in the project at once, and count from the next analysis.</source>
        <translation>更改會立即儲存到專案中，並從下次分析起生效。</translation>
    </message>
</context>
<context>
    <name>ResultPane</name>
    <message>
        <source>What was changed or left out</source>
        <translation>改動或略去的內容</translation>
    </message>
    <message>
        <source>Progress</source>
        <translation>進度</translation>
    </message>
    <message>
        <source>Drop files or a folder here</source>
        <translation>將檔案或資料夾拖曳到此處</translation>
    </message>
    <message>
        <source>A Classical Chinese text with its translations, in separate files or in one table; or a translation of a chapter that the project already has.

Text, Word, PDF, EPUB, web pages, Excel, CSV, Kanripo, TEI, TMX and others</source>
        <translation>文言原文及其譯文，可分為多個檔案，也可合在一張表中；或是專案中已有某篇的譯文。

文本、Word、PDF、EPUB、網頁、Excel、CSV、Kanripo、TEI、TMX 等</translation>
    </message>
    <message>
        <source>This is a glossary</source>
        <translation>這是術語表</translation>
    </message>
    <message>
        <source>Import as a Glossary…</source>
        <translation>作為術語表匯入…</translation>
    </message>
    <message>
        <source>More warnings below: {count:,}.</source>
        <translation>下方另有 {count:,} 條警告。</translation>
    </message>
    <message>
        <source>Reading…</source>
        <translation>正在讀取…</translation>
    </message>
    <message>
        <source>This cannot be imported as it is</source>
        <translation>無法按現狀匯入</translation>
    </message>
    <message>
        <source>One question</source>
        <translation>請確認一點</translation>
    </message>
</context>
<context>
    <name>Results</name>
    <message>
        <source>Find a pair</source>
        <translation>尋找詞對</translation>
    </message>
    <message>
        <source>All candidates</source>
        <translation>全部候選詞</translation>
    </message>
    <message>
        <source>Mined pairs</source>
        <translation>探勘到的詞對</translation>
    </message>
    <message>
        <source>Snippets</source>
        <translation>摘錄</translation>
    </message>
    <message>
        <source>Skipped</source>
        <translation>已略過</translation>
    </message>
    <message>
        <source>Evidence</source>
        <translation>證據</translation>
    </message>
    <message>
        <source>Try other terms, or more text.</source>
        <translation>請換用其他術語，或提供更多文本。</translation>
    </message>
    <message>
        <source>Nothing was found</source>
        <translation>未找到任何結果</translation>
    </message>
    <message>
        <source>Terms mined earlier: {queued:,}</source>
        <translation>此前探勘的術語：{queued:,}</translation>
    </message>
    <message>
        <source>No page could be read.</source>
        <translation>未能讀取任何網頁。</translation>
    </message>
    <message>
        <source>Terms sent to Review: {queued:,} of {terms:,} · Texts read: {read:,}</source>
        <translation>送交「審訂」的術語：{queued:,} / {terms:,} · 已讀文本：{read:,}</translation>
    </message>
    <message>
        <source>What was skipped, and why</source>
        <translation>略過的內容及原因</translation>
    </message>
    <message>
        <source>Skipped ({count:,})</source>
        <translation>已略過（{count:,}）</translation>
    </message>
</context>
<context>
    <name>Review</name>
    <message>
        <source>&amp;Accept</source>
        <translation>採納(&amp;A)</translation>
    </message>
    <message>
        <source>&amp;Reject</source>
        <translation>否決(&amp;R)</translation>
    </message>
    <message>
        <source>&amp;Flag</source>
        <translation>存疑(&amp;F)</translation>
    </message>
    <message>
        <source>&amp;Edit…</source>
        <translation>編輯(&amp;E)…</translation>
    </message>
    <message>
        <source>Part or Join Spellings…</source>
        <translation>分開或合併拼寫…</translation>
    </message>
    <message>
        <source>&amp;Clear Decision</source>
        <translation>清除判定(&amp;C)</translation>
    </message>
    <message>
        <source>Accept the Term's Remaining Proposa&amp;ls</source>
        <translation>採納此術語的其餘推薦詞(&amp;L)</translation>
    </message>
    <message>
        <source>Re&amp;ject the Term's Remaining Proposals</source>
        <translation>否決此術語的其餘推薦詞(&amp;J)</translation>
    </message>
    <message>
        <source>Accept A&amp;bove a Score…</source>
        <translation>按得分批次採納(&amp;B)…</translation>
    </message>
    <message>
        <source>&amp;Mend to the Selected Words</source>
        <translation>修正為所選詞語(&amp;M)</translation>
    </message>
    <message>
        <source>Mend Equivalent</source>
        <translation>修正對應詞</translation>
    </message>
    <message>
        <source>Accept the selected words in place of the current equivalent</source>
        <translation>採納所選詞語，取代目前對應詞</translation>
    </message>
    <message>
        <source>Add Equ&amp;ivalent…</source>
        <translation>新增對應詞(&amp;I)…</translation>
    </message>
    <message>
        <source>Add &amp;Term…</source>
        <translation>新增術語(&amp;T)…</translation>
    </message>
    <message>
        <source>Add Reference Englis&amp;h…</source>
        <translation>新增英文參考語料(&amp;H)…</translation>
    </message>
    <message>
        <source>Anal&amp;yse Again</source>
        <translation>重新分析(&amp;Y)</translation>
    </message>
    <message>
        <source>&amp;Dismiss the Term, or Take It Back</source>
        <translation>排除或還原此術語(&amp;D)</translation>
    </message>
    <message>
        <source>Dismiss Several Terms…</source>
        <translation>批次排除術語…</translation>
    </message>
    <message>
        <source>Finish the Term, or Reopen It</source>
        <translation>完成或重開此術語</translation>
    </message>
    <message>
        <source>Mend the Term's Bo&amp;undary…</source>
        <translation>修正術語邊界(&amp;U)…</translation>
    </message>
    <message>
        <source>Correct the Reading</source>
        <translation>更正讀音</translation>
    </message>
    <message>
        <source>Lin&amp;k to Other Terms…</source>
        <translation>關聯其他術語(&amp;K)…</translation>
    </message>
    <message>
        <source>&amp;Next Undecided</source>
        <translation>下一待定項(&amp;N)</translation>
    </message>
    <message>
        <source>Ne&amp;xt Term</source>
        <translation>下一術語(&amp;X)</translation>
    </message>
    <message>
        <source>Previ&amp;ous Term</source>
        <translation>上一術語(&amp;O)</translation>
    </message>
    <message>
        <source>Next Tab of E&amp;vidence</source>
        <translation>下一個證據分頁(&amp;V)</translation>
    </message>
    <message>
        <source>Filter and &amp;Sort</source>
        <translation>篩選與排序(&amp;S)</translation>
    </message>
    <message>
        <source>Sho&amp;w All Terms</source>
        <translation>顯示全部術語(&amp;W)</translation>
    </message>
    <message>
        <source>Show the &amp;Passage in Read</source>
        <translation>在「閱讀」中顯示此段落(&amp;P)</translation>
    </message>
    <message>
        <source>Read</source>
        <translation>閱讀</translation>
    </message>
    <message>
        <source>Show the Entry in &amp;Glossary</source>
        <translation>在「術語表」中顯示詞條(&amp;G)</translation>
    </message>
    <message>
        <source>Entry</source>
        <translation>詞條</translation>
    </message>
    <message>
        <source>Source</source>
        <translation>原文</translation>
    </message>
    <message>
        <source>Translation</source>
        <translation>譯文</translation>
    </message>
    <message>
        <source>Where</source>
        <translation>出處</translation>
    </message>
    <message>
        <source>in a longer term</source>
        <translation>見於更長的術語</translation>
    </message>
    <message>
        <source>{count:,}× in {words:,} words · {rate:,.1f} per million</source>
        <translation>{words:,} 詞中出現 {count:,} 次 · 每百萬詞 {rate:,.1f} 次</translation>
    </message>
    <message>
        <source>Example</source>
        <translation>用例</translation>
    </message>
    <message>
        <source>Corpus</source>
        <translation>語料</translation>
    </message>
    <message>
        <source>Snippet</source>
        <translation>摘錄</translation>
    </message>
    <message>
        <source>Origin</source>
        <translation>出處</translation>
    </message>
</context>
<context>
    <name>ReviewWorkspace</name>
    <message>
        <source>Equivalents</source>
        <translation>對應詞</translation>
    </message>
    <message>
        <source>Loading the terms…</source>
        <translation>正在載入術語…</translation>
    </message>
    <message>
        <source>More</source>
        <translation>更多</translation>
    </message>
    <message>
        <source>No term matches</source>
        <translation>沒有相符的術語</translation>
    </message>
    <message>
        <source>Change the search or the filter, or add the term that you miss.</source>
        <translation>請更改搜尋或篩選條件，或新增缺少的術語。</translation>
    </message>
    <message>
        <source>No terms yet</source>
        <translation>尚無術語</translation>
    </message>
    <message>
        <source>Analyse the texts to find their terms and how each is translated.</source>
        <translation>分析文本，即可找出其中的術語及其譯法。</translation>
    </message>
    <message>
        <source>Nothing to review yet</source>
        <translation>尚無可審訂的內容</translation>
    </message>
    <message>
        <source>Import a text and its translations, then analyse them.</source>
        <translation>請匯入原文及其譯文，然後進行分析。</translation>
    </message>
    <message>
        <source>Nothing else in this list is undecided.</source>
        <translation>此清單中沒有其他待定項。</translation>
    </message>
    <message>
        <source>{term} is not among the terms yet.</source>
        <translation>「{term}」尚未列為術語。</translation>
    </message>
    <message>
        <source>Add It</source>
        <translation>新增</translation>
    </message>
</context>
<context>
    <name>RowCommands</name>
    <message>
        <source>Copied with its citation.</source>
        <translation>已連同出處一起複製。</translation>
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
        <translation>取代</translation>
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
        <translation>儲存表格</translation>
    </message>
    <message>
        <source>The table was saved as {name}.</source>
        <translation>表格已儲存為 {name}。</translation>
    </message>
    <message>
        <source>Saving the table</source>
        <translation>正在儲存表格</translation>
    </message>
    <message>
        <source>The table was copied.</source>
        <translation>表格已複製。</translation>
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
        <translation>檢索範圍</translation>
    </message>
    <message>
        <source>Chapters to search, by number or title: 7-9, 48, 世家</source>
        <translation>檢索範圍，按篇號或篇名：7-9, 48, 世家</translation>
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
        <translation>用任何語言搜尋</translation>
    </message>
</context>
<context>
    <name>SelectionBar</name>
    <message>
        <source>“{words}”</source>
        <translation>「{words}」</translation>
    </message>
</context>
<context>
    <name>SenseTree</name>
    <message>
        <source>Senses and their equivalents</source>
        <translation>義項及其對應詞</translation>
    </message>
    <message>
        <source>Not in a sense yet</source>
        <translation>尚未歸入義項</translation>
    </message>
    <message>
        <source>Sense {number}</source>
        <translation>義項 {number}</translation>
    </message>
    <message>
        <source>empty, so left out</source>
        <translation>為空，不予收錄</translation>
    </message>
</context>
<context>
    <name>Session</name>
    <message>
        <source>The project could not be created.</source>
        <translation>無法建立專案。</translation>
    </message>
    <message>
        <source>Duiyi is still working: {job}</source>
        <translation>Duiyi 尚有任務未完成：{job}</translation>
    </message>
    <message>
        <source>If you stop it now, your decisions and all finished work are kept.</source>
        <translation>即使現在停止，您的判定和已完成的工作也會保留。</translation>
    </message>
    <message>
        <source>Stop It</source>
        <translation>停止</translation>
    </message>
    <message>
        <source>Your last change was not saved. Please make it again.</source>
        <translation>上一項更改未能儲存，請重新操作。</translation>
    </message>
    <message>
        <source>No more backups will be made until the project is opened again. {cause}</source>
        <translation>重新開啟專案之前，不會再進行備份。{cause}</translation>
    </message>
</context>
<context>
    <name>ShijiDialog</name>
    <message>
        <source>Get the Shi Ji</source>
        <translation>取得《史記》</translation>
    </message>
    <message>
        <source>Download from GitHub</source>
        <translation>從 GitHub 下載</translation>
    </message>
    <message>
        <source>Take from a folder</source>
        <translation>從資料夾讀取</translation>
    </message>
    <message>
        <source>Folder with the files</source>
        <translation>檔案所在的資料夾</translation>
    </message>
    <message>
        <source>New project</source>
        <translation>新增專案</translation>
    </message>
    <message>
        <source>Add to the open project</source>
        <translation>新增到目前專案</translation>
    </message>
    <message>
        <source>Shi Ji</source>
        <translation>史記</translation>
    </message>
    <message>
        <source>Project file</source>
        <translation>專案檔案</translation>
    </message>
    <message>
        <source>It holds chinesenotes.com and Classical-Modern</source>
        <translation>內含 chinesenotes.com 和 Classical-Modern</translation>
    </message>
    <message>
        <source>All 130 chapters, aligned. Add your own translations afterwards.</source>
        <translation>全書 130 篇，逐句對齊。之後可新增您自己的譯文。</translation>
    </message>
    <message>
        <source>Cancelled. Downloaded files are kept, and the next try goes on from there.</source>
        <translation>已取消。已下載的檔案會保留，下次從中斷處繼續。</translation>
    </message>
    <message>
        <source>The Chinese text</source>
        <translation>原文</translation>
    </message>
    <message>
        <source>Modern Chinese, with gaps</source>
        <translation>白話譯文（有缺漏）</translation>
    </message>
    <message>
        <source>English, chapters 1–3</source>
        <translation>英譯（第 1–3 篇）</translation>
    </message>
    <message>
        <source>Japanese (kundoku) with notes, chapters 61–65</source>
        <translation>日文訓讀及註釋，第 61–65 篇</translation>
    </message>
    <message>
        <source>Choose…</source>
        <translation>選擇…</translation>
    </message>
    <message>
        <source>Choose the folder</source>
        <translation>選擇資料夾</translation>
    </message>
    <message>
        <source>Choose the project file</source>
        <translation>選擇專案檔案</translation>
    </message>
    <message>
        <source>Files</source>
        <translation>檔案</translation>
    </message>
    <message>
        <source>Project</source>
        <translation>專案</translation>
    </message>
    <message>
        <source>Add the rest to the open project, which has {present} of {whole}</source>
        <translation>將其餘各篇加入目前專案（已有 {present} 篇，共 {whole} 篇）</translation>
    </message>
    <message>
        <source>Add the Japanese to the open project</source>
        <translation>將日文訓讀新增到目前專案</translation>
    </message>
    <message>
        <source>Getting the Shi Ji</source>
        <translation>正在取得《史記》</translation>
    </message>
    <message>
        <source>Choose the folder that holds the files.</source>
        <translation>請選擇檔案所在的資料夾。</translation>
    </message>
    <message>
        <source>The Shi Ji is on its way already.</source>
        <translation>《史記》已在取得中。</translation>
    </message>
    <message>
        <source>Choose where the project should go.</source>
        <translation>請選擇專案的儲存位置。</translation>
    </message>
    <message>
        <source>{name} exists already. Choose another name.</source>
        <translation>{name} 已存在，請改用其他名稱。</translation>
    </message>
    <message>
        <source>Fetching and checking the files…</source>
        <translation>正在取得並驗證檔案…</translation>
    </message>
    <message>
        <source>Aligning the chapters…</source>
        <translation>正在對齊各篇…</translation>
    </message>
    <message>
        <source>The Shi Ji is ready in {path}.</source>
        <translation>《史記》已就緒，位於 {path}。</translation>
    </message>
    <message>
        <source>The Shi Ji is ready to read. Analyse it to find its terms.</source>
        <translation>《史記》已可閱讀。分析後即可找出其中的術語。</translation>
    </message>
    <message>
        <source>The folder lacks the Japanese.</source>
        <translation>該資料夾中沒有日文訓讀。</translation>
    </message>
</context>
<context>
    <name>ShortcutsDialog</name>
    <message>
        <source>Keyboard Shortcuts</source>
        <translation>鍵盤快速鍵</translation>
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
        <translation>拼寫</translation>
    </message>
    <message>
        <source>Apply</source>
        <translation>應用</translation>
    </message>
    <message>
        <source>These count as one equivalent. Give a spelling its own decision to part it.</source>
        <translation>這些拼寫算作同一個對應詞。對某個拼寫單獨判定，即可將它分出。</translation>
    </message>
    <message>
        <source>It is spelt in only one way.</source>
        <translation>它只有一種拼寫。</translation>
    </message>
    <message>
        <source>With the others</source>
        <translation>與其餘合併</translation>
    </message>
</context>
<context>
    <name>StandardActions</name>
    <message>
        <source>&amp;New Project…</source>
        <translation>新增專案(&amp;N)…</translation>
    </message>
    <message>
        <source>&amp;Open Project…</source>
        <translation>開啟專案(&amp;O)…</translation>
    </message>
    <message>
        <source>Open the &amp;Sample</source>
        <translation>開啟範例(&amp;S)</translation>
    </message>
    <message>
        <source>&amp;Get the Shi Ji…</source>
        <translation>取得《史記》(&amp;G)…</translation>
    </message>
    <message>
        <source>&amp;Import Texts…</source>
        <translation>匯入文本(&amp;I)…</translation>
    </message>
    <message>
        <source>Import</source>
        <translation>匯入</translation>
    </message>
    <message>
        <source>Add a source text and its translations</source>
        <translation>新增原文及其譯文</translation>
    </message>
    <message>
        <source>&amp;Quit</source>
        <translation>結束(&amp;Q)</translation>
    </message>
    <message>
        <source>Cu&amp;t</source>
        <translation>剪下(&amp;T)</translation>
    </message>
    <message>
        <source>&amp;Copy</source>
        <translation>複製(&amp;C)</translation>
    </message>
    <message>
        <source>&amp;Paste</source>
        <translation>貼上(&amp;P)</translation>
    </message>
    <message>
        <source>Pr&amp;eferences…</source>
        <translation>偏好設定(&amp;E)…</translation>
    </message>
    <message>
        <source>&amp;Larger Type</source>
        <translation>增大字級(&amp;L)</translation>
    </message>
    <message>
        <source>&amp;Smaller Type</source>
        <translation>減小字級(&amp;S)</translation>
    </message>
    <message>
        <source>&amp;Normal Type</source>
        <translation>預設字級(&amp;N)</translation>
    </message>
    <message>
        <source>&amp;Dark Theme</source>
        <translation>深色主題(&amp;D)</translation>
    </message>
    <message>
        <source>&amp;Full Screen</source>
        <translation>全螢幕(&amp;F)</translation>
    </message>
    <message>
        <source>&amp;Cancel Running Jobs</source>
        <translation>取消正在執行的任務(&amp;C)</translation>
    </message>
    <message>
        <source>&amp;Help for This Screen</source>
        <translation>目前介面的說明(&amp;H)</translation>
    </message>
    <message>
        <source>&amp;Manual</source>
        <translation>手冊(&amp;M)</translation>
    </message>
    <message>
        <source>&amp;Keyboard Shortcuts</source>
        <translation>鍵盤快速鍵(&amp;K)</translation>
    </message>
    <message>
        <source>Show the &amp;Log Folder</source>
        <translation>顯示記錄檔資料夾(&amp;L)</translation>
    </message>
    <message>
        <source>&amp;About Duiyi</source>
        <translation>關於 Duiyi(&amp;A)</translation>
    </message>
    <message>
        <source>&amp;Export…</source>
        <translation>匯出(&amp;E)…</translation>
    </message>
    <message>
        <source>Write the glossary or the aligned texts to a file</source>
        <translation>將術語表或對齊文本寫入檔案</translation>
    </message>
    <message>
        <source>&amp;Close Project</source>
        <translation>關閉專案(&amp;C)</translation>
    </message>
    <message>
        <source>&amp;Find</source>
        <translation>尋找(&amp;F)</translation>
    </message>
    <message>
        <source>&amp;Search the Texts</source>
        <translation>檢索全文(&amp;S)</translation>
    </message>
    <message>
        <source>&amp;History…</source>
        <translation>歷程記錄(&amp;H)…</translation>
    </message>
    <message>
        <source>&amp;Backups…</source>
        <translation>備份(&amp;B)…</translation>
    </message>
    <message>
        <source>&amp;Undo</source>
        <translation>復原(&amp;U)</translation>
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
        <source>Align the texts and find the terms' equivalents</source>
        <translation>對齊文本並尋找術語的對應詞</translation>
    </message>
    <message>
        <source>Import a G&amp;lossary…</source>
        <translation>匯入術語表(&amp;L)…</translation>
    </message>
    <message>
        <source>&amp;Resources…</source>
        <translation>資源(&amp;R)…</translation>
    </message>
    <message>
        <source>&amp;Merge a Colleague's Project…</source>
        <translation>合併同事的專案(&amp;M)…</translation>
    </message>
</context>
<context>
    <name>StatusBar</name>
    <message>
        <source>Read-only</source>
        <translation>唯讀</translation>
    </message>
    <message>
        <source>Cancelled: {job}. Finished work is kept.</source>
        <translation>已取消：{job}。已完成的工作會保留。</translation>
    </message>
</context>
<context>
    <name>SyntaxHint</name>
    <message>
        <source>Either</source>
        <translation>任一個</translation>
    </message>
    <message>
        <source>Any one character or letter</source>
        <translation>任意一個字或字母</translation>
    </message>
    <message>
        <source>Any run of them, within a clause or a word</source>
        <translation>同一分句或單詞內的任意多個字或字母</translation>
    </message>
    <message>
        <source>Both in one paragraph</source>
        <translation>同在一段之中</translation>
    </message>
    <message>
        <source>At most 20 characters or words apart</source>
        <translation>相距至多 20 字或 20 詞</translation>
    </message>
    <message>
        <source>A regular expression</source>
        <translation>正規表示式</translation>
    </message>
    <message>
        <source>Just these words: no operators, and no other names</source>
        <translation>只找這些字：不含運算子，也不含別名</translation>
    </message>
</context>
<context>
    <name>TakingButton</name>
    <message>
        <source>&amp;Copy All Lines</source>
        <translation>複製所有行(&amp;C)</translation>
    </message>
    <message>
        <source>&amp;Save as Excel or CSV…</source>
        <translation>另存為 Excel 或 CSV(&amp;S)…</translation>
    </message>
    <message>
        <source>Export</source>
        <translation>匯出</translation>
    </message>
</context>
<context>
    <name>TermCommands</name>
    <message>
        <source>{term} is a term again.</source>
        <translation>{term} 已還原為術語。</translation>
    </message>
    <message>
        <source>{term} is dismissed. Undo brings it back.</source>
        <translation>已排除 {term}。復原即可還原。</translation>
    </message>
    <message>
        <source>{term} is open again.</source>
        <translation>{term} 已重開。</translation>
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
        <translation>按兩下以更正讀音</translation>
    </message>
    <message>
        <source>(reading uncertain)</source>
        <translation>（讀音待考）</translation>
    </message>
    <message>
        <source>Pinyin, such as chan2 yu2</source>
        <translation>拼音，如 chan2 yu2</translation>
    </message>
    <message>
        <source>Reading</source>
        <translation>讀音</translation>
    </message>
    <message>
        <source>Kind of term</source>
        <translation>術語類別</translation>
    </message>
    <message>
        <source>The kind of term. Correct it if it is wrong.</source>
        <translation>術語的類別，如有誤請更正。</translation>
    </message>
    <message>
        <source>Look Up</source>
        <translation>查詞典</translation>
    </message>
    <message>
        <source>Open a dictionary in your browser</source>
        <translation>在瀏覽器中開啟詞典</translation>
    </message>
    <message>
        <source>Also called {terms}</source>
        <translation>又稱 {terms}</translation>
    </message>
    <message>
        <source>See also {terms}</source>
        <translation>參見 {terms}</translation>
    </message>
    <message>
        <source>Double-click to confirm or correct the reading</source>
        <translation>按兩下以確認或更正讀音</translation>
    </message>
    <message>
        <source>Also read: {readings}</source>
        <translation>又讀：{readings}</translation>
    </message>
    <message>
        <source>{free:,}× on its own · {nested:,}× inside longer terms</source>
        <translation>單獨出現 {free:,} 次 · 見於更長的術語 {nested:,} 次</translation>
    </message>
    <message>
        <source>{free:,}× in the texts</source>
        <translation>文中出現 {free:,} 次</translation>
    </message>
    <message>
        <source>This has been dismissed as not a term.</source>
        <translation>此項不是術語，已被排除。</translation>
    </message>
    <message>
        <source>Take It Back</source>
        <translation>還原</translation>
    </message>
    <message>
        <source>Out of date: the texts have changed since this term was analysed.</source>
        <translation>待更新：分析此術語之後，文本已有改動。</translation>
    </message>
    <message>
        <source>Analyse Again</source>
        <translation>重新分析</translation>
    </message>
    <message>
        <source>This term is not in the texts, in either script.</source>
        <translation>無論繁簡，文中均未見此術語。</translation>
    </message>
    <message>
        <source>Remove from the List</source>
        <translation>從清單中移除</translation>
    </message>
    <message>
        <source>This term has not been looked for in the texts yet.</source>
        <translation>尚未在文中尋找此術語。</translation>
    </message>
    <message>
        <source>Look for It</source>
        <translation>立即尋找</translation>
    </message>
    <message>
        <source>This term is done. Proposals still undecided: {count}.</source>
        <translation>此術語已完成。尚未判定的推薦：{count} 個。</translation>
    </message>
</context>
<context>
    <name>TermList</name>
    <message>
        <source>not in the texts</source>
        <translation>文中未見</translation>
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
        <translation>已完成，均未採納</translation>
    </message>
    <message>
        <source>Kept unchanged, so it needs no decision</source>
        <translation>沿用原文，無須判定</translation>
    </message>
    <message>
        <source>Not in the texts</source>
        <translation>文中未見</translation>
    </message>
    <message>
        <source>Dismissed</source>
        <translation>已排除</translation>
    </message>
    <message>
        <source>New evidence</source>
        <translation>有新證據</translation>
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
        <translation>尋找術語</translation>
    </message>
    <message>
        <source>Terms</source>
        <translation>術語</translation>
    </message>
    <message>
        <source>Terms done</source>
        <translation>已完成的術語</translation>
    </message>
    <message>
        <source>{done:,} of {total:,} terms done</source>
        <translation>已完成 {done:,} / {total:,} 個術語</translation>
    </message>
    <message>
        <source>{count:,} flagged</source>
        <translation>存疑 {count:,} 個</translation>
    </message>
    <message>
        <source>{count:,} unchanged</source>
        <translation>{count:,} 個沿用原文</translation>
    </message>
    <message>
        <source>{count:,} shown</source>
        <translation>顯示 {count:,} 個</translation>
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
        <translation>英文篇名由模型撰寫。</translation>
    </message>
    <message>
        <source>This chapter has no translation yet.</source>
        <translation>本篇尚無譯文。</translation>
    </message>
    <message>
        <source>Until it is analysed, a new translation is placed only roughly.</source>
        <translation>新譯文在分析之前只是大致對齊。</translation>
    </message>
    <message>
        <source>Click or select any Chinese to see how each translator renders it.</source>
        <translation>按一下或選取任意中文，即可查看各位譯者的譯法。</translation>
    </message>
</context>
<context>
    <name>TextQuestion</name>
    <message>
        <source>Save</source>
        <translation>儲存</translation>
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
        <translation>{name}（尚未對齊）</translation>
    </message>
    <message>
        <source>Bookmark</source>
        <translation>書籤</translation>
    </message>
    <message>
        <source>Paragraph {number}</source>
        <translation>第 {number} 段</translation>
    </message>
    <message>
        <source>Not translated</source>
        <translation>未譯</translation>
    </message>
</context>
<context>
    <name>TopBar</name>
    <message>
        <source>{confirmed:,} of {total:,} confirmed · {doubtful:,} doubtful</source>
        <translation>已確認 {confirmed:,} / {total:,} · 可疑 {doubtful:,}</translation>
    </message>
</context>
<context>
    <name>TranslationChoices</name>
    <message>
        <source>Columns that are translations</source>
        <translation>譯文所在的欄</translation>
    </message>
    <message>
        <source>Names and languages of the translations</source>
        <translation>譯文的名稱和語言</translation>
    </message>
    <message>
        <source>Language of {name}</source>
        <translation>{name} 的語言</translation>
    </message>
    <message>
        <source>The language is a guess. Please check it.</source>
        <translation>語言僅為推測，請核對。</translation>
    </message>
    <message>
        <source>Name for {name}</source>
        <translation>{name} 的名稱</translation>
    </message>
</context>
<context>
    <name>Undo</name>
    <message>
        <source>Undo a step that {name} made?</source>
        <translation>要復原 {name} 所做的操作嗎？</translation>
    </message>
    <message>
        <source>Undo It</source>
        <translation>復原</translation>
    </message>
    <message>
        <source>Undone: {step}</source>
        <translation>已復原：{step}</translation>
    </message>
    <message>
        <source>Redo a step that {name} made?</source>
        <translation>要重做 {name} 所做的操作嗎？</translation>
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
        <translation>復原(&amp;U) {step}</translation>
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
        <translation>最近的專案</translation>
    </message>
    <message>
        <source>You can also drop texts or a project on this window.</source>
        <translation>也可以把文本或專案拖曳到此視窗。</translation>
    </message>
    <message>
        <source>Read a classic beside its translations, and gather every rendering of a term.</source>
        <translation>對照譯文讀經典，彙集術語的每一種譯法。</translation>
    </message>
    <message>
        <source>The feast at Hongmen and the fall at Gaixia, with three model-written translations. A good place to begin.</source>
        <translation>鴻門宴與垓下之圍，附三種由模型撰寫的譯文。不妨從這裡開始。</translation>
    </message>
    <message>
        <source>Download all 130 chapters, with a modern Chinese translation, and English or Japanese for a few.</source>
        <translation>下載全書 130 篇及白話譯文，少數幾篇另附英文或日文譯本。</translation>
    </message>
    <message>
        <source>Start with a source text and translations of your own.</source>
        <translation>從您自己的原文和譯文開始。</translation>
    </message>
    <message>
        <source>Go on with a project of yours, or look at a colleague's.</source>
        <translation>繼續您的專案，或查看同事的專案。</translation>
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
        <translation>官職</translation>
    </message>
    <message>
        <source>Concept</source>
        <translation>概念</translation>
    </message>
    <message>
        <source>English</source>
        <translation>英語</translation>
    </message>
    <message>
        <source>Modern Chinese</source>
        <translation>現代漢語</translation>
    </message>
    <message>
        <source>Japanese</source>
        <translation>日語</translation>
    </message>
    <message>
        <source>French</source>
        <translation>法語</translation>
    </message>
    <message>
        <source>German</source>
        <translation>德語</translation>
    </message>
    <message>
        <source>Russian</source>
        <translation>俄語</translation>
    </message>
    <message>
        <source>Italian</source>
        <translation>義大利語</translation>
    </message>
    <message>
        <source>Spanish</source>
        <translation>西班牙語</translation>
    </message>
    <message>
        <source>Latin</source>
        <translation>拉丁語</translation>
    </message>
    <message>
        <source>Dutch</source>
        <translation>荷蘭語</translation>
    </message>
    <message>
        <source>Korean</source>
        <translation>韓語</translation>
    </message>
    <message>
        <source>Vietnamese</source>
        <translation>越南語</translation>
    </message>
    <message>
        <source>Other language</source>
        <translation>其他語言</translation>
    </message>
    <message>
        <source>Undecided</source>
        <translation>待定</translation>
    </message>
    <message>
        <source>Accepted</source>
        <translation>已採納</translation>
    </message>
    <message>
        <source>Rejected</source>
        <translation>已否決</translation>
    </message>
    <message>
        <source>Flagged</source>
        <translation>存疑</translation>
    </message>
    <message>
        <source>pinyin</source>
        <translation>漢語拼音</translation>
    </message>
    <message>
        <source>Wade-Giles</source>
        <translation>威妥瑪拼音</translation>
    </message>
    <message>
        <source>EFEO</source>
        <translation>法國遠東學院拼音</translation>
    </message>
    <message>
        <source>Lessing-Wilhelm</source>
        <translation>萊辛-衛禮賢拼音</translation>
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
        <translation>東方聖書拼音</translation>
    </message>
    <message>
        <source>Palladius</source>
        <translation>巴拉第俄文音譯</translation>
    </message>
    <message>
        <source>own spelling</source>
        <translation>譯者自定拼法</translation>
    </message>
    <message>
        <source>Mined: {method}</source>
        <translation>探勘：{method}</translation>
    </message>
    <message>
        <source>Ranked</source>
        <translation>綜合排序</translation>
    </message>
    <message>
        <source>Multi-equivalent</source>
        <translation>多對應詞</translation>
    </message>
    <message>
        <source>Graded</source>
        <translation>分級詞表</translation>
    </message>
    <message>
        <source>Chinese to English</source>
        <translation>中譯英</translation>
    </message>
    <message>
        <source>English to Chinese</source>
        <translation>英譯中</translation>
    </message>
    <message>
        <source>English to Japanese</source>
        <translation>英譯日</translation>
    </message>
    <message>
        <source>Frequency alone</source>
        <translation>僅按頻率</translation>
    </message>
    <message>
        <source>Subset deletion</source>
        <translation>子集刪除</translation>
    </message>
    <message>
        <source>Subset deletion and affix removal</source>
        <translation>子集刪除並去除詞綴</translation>
    </message>
    <message>
        <source>Taiwan to mainland</source>
        <translation>由臺灣查大陸</translation>
    </message>
    <message>
        <source>Mainland to Taiwan</source>
        <translation>由大陸查臺灣</translation>
    </message>
    <message>
        <source>Appears where the term does</source>
        <translation>與術語共現</translation>
    </message>
    <message>
        <source>Spells the term's reading</source>
        <translation>拼寫與術語讀音相符</translation>
    </message>
    <message>
        <source>Agrees with the dictionary</source>
        <translation>與詞典相符</translation>
    </message>
    <message>
        <source>Matches word for word</source>
        <translation>逐詞對應</translation>
    </message>
    <message>
        <source>Stands in the term's place</source>
        <translation>位置與術語相當</translation>
    </message>
    <message>
        <source>Has the form of a title</source>
        <translation>形式上像官銜</translation>
    </message>
    <message>
        <source>Another translator agrees</source>
        <translation>另有譯者也這樣譯</translation>
    </message>
    <message>
        <source>Shares the term's characters</source>
        <translation>與術語有相同的字</translation>
    </message>
    <message>
        <source>Its words belong together</source>
        <translation>各詞構成固定搭配</translation>
    </message>
    <message>
        <source>Was accepted before</source>
        <translation>曾被採納</translation>
    </message>
    <message>
        <source>Was rejected before</source>
        <translation>曾被否決</translation>
    </message>
    <message>
        <source>Glosses the term in brackets</source>
        <translation>在括號中註釋術語</translation>
    </message>
    <message>
        <source>Follows words such as “called”</source>
        <translation>跟在「稱為」等詞之後</translation>
    </message>
    <message>
        <source>Found on many pages</source>
        <translation>見於多個網頁</translation>
    </message>
    <message>
        <source>Used in similar contexts</source>
        <translation>用於相似的語境</translation>
    </message>
</context>
<context>
    <name>Workspaces</name>
    <message>
        <source>Read</source>
        <translation>閱讀</translation>
    </message>
    <message>
        <source>Read and search the texts side by side</source>
        <translation>對照閱讀和檢索文本</translation>
    </message>
    <message>
        <source>Review</source>
        <translation>審訂</translation>
    </message>
    <message>
        <source>Accept or reject the terms' equivalents</source>
        <translation>採納或否決術語的對應詞</translation>
    </message>
    <message>
        <source>Align</source>
        <translation>對齊</translation>
    </message>
    <message>
        <source>Check which sentences translate which</source>
        <translation>核對原文與譯文的句子對應</translation>
    </message>
    <message>
        <source>Mine</source>
        <translation>探勘</translation>
    </message>
    <message>
        <source>Find equivalents in pages and corpora</source>
        <translation>從網頁和語料中尋找對應詞</translation>
    </message>
    <message>
        <source>Glossary</source>
        <translation>術語表</translation>
    </message>
    <message>
        <source>See and export what was accepted</source>
        <translation>查看並匯出已採納的內容</translation>
    </message>
</context>
<context>
    <name>_Remainder</name>
    <message>
        <source>Getting the Shi Ji</source>
        <translation>正在取得《史記》</translation>
    </message>
    <message>
        <source>You can start reading. The other chapters are on their way.</source>
        <translation>您可以開始閱讀了。其餘各篇正在取得。</translation>
    </message>
    <message>
        <source>The project has {present} of the Shi Ji's {whole} chapters. {cause}</source>
        <translation>《史記》共 {whole} 篇，專案中已有 {present} 篇。{cause}</translation>
    </message>
    <message>
        <source>Get the Rest</source>
        <translation>取得其餘各篇</translation>
    </message>
</context>
</TS>