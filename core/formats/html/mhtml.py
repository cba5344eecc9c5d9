"""A page that a browser saved as a single file, in the form of an e-mail with attachments."""

from collections.abc import Sequence
from email import message_from_bytes

from duiyi.core.formats.html.reader import read_page
from duiyi.core.formats.reading import InputFile, Outline, Part, declared_encoding


def read(file: InputFile) -> Sequence[Part | Outline]:
    message = message_from_bytes(file.data.removeprefix(b"\xef\xbb\xbf").lstrip())
    # The page comes first, and any frames in it after.
    page = next((part for part in message.walk() if part.get_content_type() == "text/html"), None)
    data = page.get_payload(decode=True) if page else None
    if page is None or not isinstance(data, bytes) or not data.strip():
        raise file.error("there is no web page in it; save the page again, as HTML or MHTML.")
    labels = file.options.encoding, page.get_content_charset(), declared_encoding(data)
    text = file.member_text(data, "its web page", *labels)
    return read_page(text, file, str(page.get("Content-Location", "")))
