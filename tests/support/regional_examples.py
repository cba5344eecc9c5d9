"""Two small generated corpora in which each regional pair keeps its own company."""

import random

from duiyi.core.languages import to_traditional

PAIRS = {"出租车": "計程車", "土豆": "馬鈴薯", "菠萝": "鳳梨", "幼儿园": "幼稚園", "公交": "捷運"}
_COMPANY = (
    ("乘坐 呼叫 等候 拦下", "司机 费用 排队 执照"),
    ("煮熟 油炸 削皮 种植", "发芽 淀粉 田地 收成"),
    ("切开 品尝 采摘 冰镇", "果汁 罐头 很甜 蛋糕"),
    ("就读 创办 参观 私立", "老师 孩子 学费 开学"),
    ("换乘 兴建 规划 改善", "路线 站台 票价 班次"),
    ("结交 拜访 邀请 想念", "聚会 来信 聊天 帮忙"),
)
_OPENINGS = ["今天", "昨天", "我们", "他们", "大家", "周末", "早上", "有人"]


def corpora(lines=240):
    """The mainland text and the Taiwan text. Both use 朋友 alike."""

    def write(seed, words, script):
        pick = random.Random(seed).choice
        for line in range(lines):
            before, after = (each.split() for each in _COMPANY[line % len(words)])
            opening, end = script(pick(_OPENINGS) + pick(before)), script(pick(after))
            yield f"{opening}{words[line % len(words)]}{end}。\n"

    return (
        "".join(write(1, [*PAIRS, "朋友"], str)),
        "".join(write(2, [*PAIRS.values(), "朋友"], to_traditional)),
    )
