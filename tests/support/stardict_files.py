import gzip
import struct


def stardict(articles, types="m", synonyms=(), bits=32, packed=False):
    """The bytes of each file by its ending. `articles` pair a word with text or raw fields."""
    index = body = b""
    for word, text in articles:
        data = text if isinstance(text, bytes) else text.encode()
        index += word.encode() + b"\0"
        index += struct.pack(">QI" if bits == 64 else ">II", len(body), len(data))
        body += data
    description = (
        f"StarDict's dict ifo file\nversion=3.0.0\nbookname=Han offices\nidxoffsetbits={bits}\n"
        f"wordcount={len(articles)}\nidxfilesize={len(index)}\nsynwordcount={len(synonyms)}\n"
    ) + f"sametypesequence={types}\n" * bool(types)
    files = {"ifo": description.encode()}
    if synonyms:
        files["syn"] = b"".join(w.encode() + b"\0" + struct.pack(">I", n) for w, n in synonyms)
    if packed:
        return files | {"idx.gz": gzip.compress(index), "dict.dz": gzip.compress(body)}
    return files | {"idx": index, "dict": body}


def save_stardict(folder, files):
    for ending, data in files.items():
        (folder / f"han-2.4.{ending}").write_bytes(data)
    return folder / "han-2.4.ifo"
