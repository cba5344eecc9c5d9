"""A project's work as dictionary entries, and the user's own readings and references.

`exporting` loads on demand, as it needs the formats.
"""

from duiyi.core.project.glossary.glossary import Glossary, alphabetical
from duiyi.core.project.glossary.resources import ResourceKind, Resources

__all__ = ["Glossary", "ResourceKind", "Resources", "alphabetical", "exporting"]
