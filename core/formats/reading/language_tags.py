"""What the language tags in TMX and TBX files mean."""


def normal_tag(tag: str) -> str:
    return tag.strip().lower().replace("_", "-")


def is_classical_tag(tag: str) -> bool:
    return not {"lzh", "ltc", "och", "classical"}.isdisjoint(normal_tag(tag).split("-"))


def no_chinese(tags: list[str]) -> str:
    return f"there is no Chinese in it; its languages are {', '.join(tags)}."
