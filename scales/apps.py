from django.apps import AppConfig
from django.db.models.signals import post_migrate


class ScalesConfig(AppConfig):
    name = "scales"

    def ready(self) -> None:
        from scales.built_in import install

        post_migrate.connect(install, sender=self)
