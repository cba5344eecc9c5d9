#!/bin/sh
# Add Duiyi to this user's application menu, and open .duiyi files with it.
# The folder stays where it is; run this again if you move it.
set -eu
here=$(cd "$(dirname "$0")" && pwd)
data=${XDG_DATA_HOME:-$HOME/.local/share}
icons=$data/icons/hicolor/512x512/apps
mkdir -p "$data/applications" "$data/mime/packages" "$icons"
cp "$here/duiyi.png" "$icons/"
cp "$here/duiyi.xml" "$data/mime/packages/"
cat > "$data/applications/duiyi.desktop" <<END
[Desktop Entry]
Type=Application
Name=Duiyi
Name[zh_CN]=对译
Name[zh_TW]=對譯
Comment=Turn a Classical Chinese text and its translations into a checked glossary
Exec="$here/duiyi" open %f
Icon=duiyi
Categories=Education;Languages;
MimeType=application/x-duiyi;
END
if command -v update-mime-database >/dev/null; then update-mime-database "$data/mime"; fi
if command -v update-desktop-database >/dev/null; then update-desktop-database "$data/applications"; fi
echo "Duiyi is in your application menu."
