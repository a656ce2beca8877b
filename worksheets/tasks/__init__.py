from worksheets.tasks import imports, notifications, webhooks

__all__ = ["imports", "notifications", "webhooks"]
