from django.apps import AppConfig
from django.db.models.signals import post_migrate


class WorksheetsConfig(AppConfig):
    name = "worksheets"

    def ready(self) -> None:
        from worksheets.search.index import install_indexes

        post_migrate.connect(install_indexes, sender=self)
