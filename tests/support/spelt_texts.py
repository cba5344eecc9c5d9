"""Sentences of Shi Ji 7, with model-written translations that spell the names in several ways."""
# ruff: noqa: E501

from duiyi.core.model import Document, Language, Link, Translation

SOURCE = """\
項籍者，下相人也，字羽。
其季父項梁，梁父即楚將項燕，為秦將王翦所戮者也。
項梁殺人，與籍避仇於吳中。
秦始皇帝游會稽，渡浙江。
陳涉等起大澤中。
是時桓楚亡在澤中。
陳嬰者，故東陽令史。
秦嘉已立景駒為楚王，軍彭城東。
章邯軍至栗。
項梁乃引兵入薛。
項梁前使項羽別攻襄城。
居鄛人范增，年七十，往說項梁。
項梁使沛公及項羽別攻城陽。
宋義乃諫項梁。
章邯令王離、涉閒圍鉅鹿。
陳餘為將，張耳為相。
項羽召宋義，又攻秦軍。
張良出，召樊噲。
司馬欣恐，還走其軍。
齊王田榮怒，擊項羽。
韓信破齊，項羽恐。
漢王使紀信守滎陽。""".splitlines()

FRENCH = """\
Hiang Tsi était un homme de Hia-siang ; on l'appelait aussi Yu.
Il avait pour oncle Hiang Leang, dont le père était Hiang Yen, ce général de Tch'ou que fit périr Wang Tsien, général de Ts'in.
Hiang Leang, ayant tué un homme, se réfugia avec Tsi dans le pays de Ou.
Ts'in Che-hoang-ti se rendit à Koei-ki et passa le Tche-kiang.
Tch'en Ché et les siens se soulevèrent à Ta-tsé.
En ce temps, Hoan Tch'ou se cachait dans les marais.
Tch'en Yng avait été greffier à Tong-yang.
Ts'in Kia avait déjà fait de King Kiu le roi de Tch'ou, et campait à l'est de P'ong-tch'eng.
L'armée de Tchang Han parvint à Li.
Alors Hiang Leang fit entrer ses soldats dans Sie.
Hiang Leang avait d'abord chargé Hiang Yu d'attaquer Siang-tch'eng.
Fan Tseng, homme de Kiu-tch'ao, qui avait soixante-dix ans, vint conseiller Hiang Leang.
Hiang Leang envoya le gouverneur de P'ei et Hiang Yu attaquer Tch'eng-yang.
Song I fit alors des remontrances à Hiang Leang.
Tchang Han ordonna à Wang Li et à Ché Kien d'assiéger Kiu-lou.
Tch'en Yu était général, et Tchang Eul conseiller.
Hiang Yu manda Song I, ou plutôt attaqua de nouveau l'armée de Ts'in.
Tchang Leang sortit et appela Fan K'oai.
Se-ma Hin eut peur et se hâta de regagner son armée.
T'ien Yong, roi de Ts'i, s'irrita et attaqua Hiang Yu.
Han Sin défit Ts'i, et Hiang Yu eut peur.
Le roi de Han chargea Ki Sin de garder Yong-yang.""".splitlines()

RUSSIAN = """\
Сян Цзи был родом из Сясяна, его звали также Юй.
Дядей его был Сян Лян, сын чуского полководца Сян Яня, погубленного циньским полководцем Ван Цзянем.
Сян Лян убил человека и вместе с Цзи укрылся в Учжуне.
Цинь Ши-хуан поехал в Куайцзи и переправился через Чжэцзян.
Чэнь Шэ со своими людьми восстал в Дацзэ.
В то время Хуань Чу скрывался на болотах.
Чэнь Ин прежде служил писцом в Дунъяне.
Цинь Цзя уже сделал Цзин Цзюя царём Чу и стоял к востоку от Пэнчэна.
Войско Чжан Ханя дошло до Ли.
Тогда Сян Лян ввёл войска в Се.
Ещё раньше Сян Лян поручил Сян Юю напасть на Сянчэн.
Фань Цзэн из Цзюйчао, семидесяти лет, пришёл с советом к Сян Ляну.
Сян Лян послал Пэй-гуна и Сян Юя напасть на Чэнъян.
Тогда Сун И стал увещевать Сян Ляна.
Чжан Хань приказал Ван Ли и Шэ Цзяню осадить Цзюйлу.
Чэнь Юй был полководцем, а Чжан Эр советником.
Сян Юй призвал Сун И и снова напал на войско Цинь.
Чжан Лян вышел и позвал Фань Куая.
Сыма Синь испугался и поспешил назад к своему войску.
Тянь Жун, царь Ци, разгневался и ударил по Сян Юю.
Хань Синь разбил Ци, и Сян Юй испугался.
Царь Хань поручил Цзи Синю оборонять Синъян.""".splitlines()

ENGLISH = """\
{Xiang} {Ji} was a man of {Xia}-{xiang2}, and was also called {Yu}.
His uncle was {Xiang} {Liang}, son of that {Xiang} {Yan}, general of {Chu}, whom {Wang} {Jian}, general of {Qin}, put to death.
{Xiang} {Liang} killed a man, and fled with {Ji} to {Wu}.
The first emperor of {Qin} went on a tour, and crossed the river.
{Chen} {She} and his fellows rose in the great marsh.
At that time {Huan} {Chu} was hiding in the marshes.
{Chen} {Ying} had been a clerk in {Dong}-{yang}.
{Qin} {Jia} had made {Jing} {Ju} the King of {Chu}, and was camped east of {Peng}-{cheng}.
The army of {Zhang} {Han} came to {Li}.
Then {Xiang} {Liang} led his troops into {Xue}.
Before this {Xiang} {Liang} had sent {Xiang} {Yu} to attack {Xiang2}-{cheng}.
{Fan} {Zeng}, who was seventy years old, came to advise {Xiang} {Liang}.
{Xiang} {Liang} sent the lord of {Pei} and {Xiang} {Yu} to attack {Cheng}-{yang}.
Then {Song} {Yi} remonstrated with {Xiang} {Liang}.
{Zhang} {Han} ordered {Wang} {Li} to besiege {Ju}-{lu}.
{Chen} {Yu} was the general, and {Zhang} {Er} the minister.
{Xiang} {Yu} summoned {Song} {Yi}, and again attacked the army of {Qin}.
{Zhang} {Liang} went out and called {Fan} {Kuai}.
{Si}-{ma} {Xin} was afraid, and hurried back to his army.
{Tian} {Rong}, the King of {Qi}, was angry and struck at {Xiang} {Yu}.
{Han} {Xin2} crushed {Qi}, and {Xiang} {Yu} was afraid.
The King of {Han} had {Ji2} {Xin2} guard the city."""

# A 2 marks the second of two characters that are alike only in pinyin.
_SPELLINGS = {
    "pinyin": """xiang xiang2 ji ji2 xin xin2 xia yu liang yan chu wang jian qin wu chen she huan
        ying dong yang jia jing ju peng cheng zhang han li xue fan zeng pei song yi lu er kuai si
        ma tian rong qi""",
    "wade-giles": """hsiang hsiang chi chi hsin hsin hsia yü liang yen ch'u wang chien ch'in wu
        ch'en she huan ying tung yang chia ching chü p'eng ch'eng chang han li hsüeh fan tseng p'ei
        sung i lu erh k'uai ssu ma t'ien jung ch'i""",
    "legge-1861": """hëang sëang tseih ke hin sin hëa yu lëang yen ts'oo wang tsëen ts'in woo ch'in
        shëeh hwan ying tung yang këa king keu p'ang ch'ing chang han leih sëeh fan tsăng p'ei sung
        e luh urh k'wae sze ma t'ëen yung ts'e""",
    "sacred-books": """hsiang hsiang zî kî hsin hsin hsiâ yü liang yen khû wang zien khin wû khăn
        sheh hwan ying tung yang kiâ king kü phăng khăng kang han lî hsieh fan zăng phei sung î lû
        r khwâi sze mâ thien yung khî""",
    "italian": """sciang sciang tzi chi scin scin scia iü liang ien ciu uang tzien tzin vu cen sce
        huan ing tung iang chia ching chiü peng ceng ciang han li sciüe fan tzeng pei sung i lu erl
        cuai sse ma tien giung tzi""",
}


def english(system):
    spelt = dict(zip(_SPELLINGS["pinyin"].split(), _SPELLINGS[system].split(), strict=True))
    spelt = {key: text.rstrip("2") for key, text in spelt.items()}
    spelt |= {key.capitalize(): text.capitalize() for key, text in spelt.items()}
    return ENGLISH.format(**spelt).split("\n")


def linked(name, sentences, language=Language.ENGLISH):
    links = tuple(map(Link, _spans(SOURCE), _spans(sentences)))
    return Translation(name, "".join(f"{one} " for one in sentences), language, links=links)


def document(*translations):
    return Document("項羽本紀", "".join(f"{one} " for one in SOURCE), translations)


def _spans(sentences):
    start = 0
    for sentence in sentences:
        yield start, start + len(sentence) + 1
        start += len(sentence) + 1
