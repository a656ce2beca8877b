from worksheets.tasks import copying, imports, notifications, webhooks

__all__ = ["copying", "imports", "notifications", "webhooks"]
