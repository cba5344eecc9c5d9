"""The frame around the workspaces: start-up, the main window, its menus, rail and status bar."""

__all__ = ["application", "workspace_stack"]
