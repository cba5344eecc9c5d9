"""The Glossary workspace."""
