"""Japanese, which is punctuated like Chinese."""

from duiyi.core.languages.chinese import Chinese
from duiyi.core.model import Language


class Japanese(Chinese):
    language = Language.JAPANESE
    name = "Japanese"
