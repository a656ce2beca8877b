from django.apps import AppConfig, apps
from django.core.management import call_command
from django.db.models.signals import post_migrate


def _finish_schema(**_signal: object) -> None:
    from fmea_site.append_only import install_triggers

    call_command("createcachetable", verbosity=0)
    install_triggers()


class SiteConfig(AppConfig):
    name = "fmea_site"

    def ready(self) -> None:
        post_migrate.connect(_finish_schema, sender=apps.get_app_config("accounts"))
