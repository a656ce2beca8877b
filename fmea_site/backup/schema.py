"""Which tables a backup holds, as they were at the migration state that it records."""

from collections.abc import Iterable

from django.db import connection, models
from django.db.migrations.executor import MigrationExecutor
from django.db.migrations.loader import MigrationLoader
from django.db.migrations.recorder import MigrationRecorder

from fmea_site.errors import Invalid

Migrations = set[tuple[str, str]]
Tables = dict[str, type[models.Model]]

# Every other model is backed up, with no further code.
LEFT_OUT = {
    "auth_group": "Django's own permissions are not used.",
    "auth_group_permissions": "Django's own permissions are not used.",
    "auth_permission": "Migrating fills it.",
    "django_content_type": "Migrating fills it.",
    "django_migrations": "The manifest holds it.",
    "django_session": "People sign in again.",
    "fmea_cache": "Counts of attempts, and notes on this installation.",
    "reports_cachedpart": "Pages of PDFs, which are rendered again.",
}


def applied_migrations() -> Migrations:
    return set(MigrationRecorder(connection).applied_migrations())


def tables_at(migrations: Migrations) -> Tables:
    """Historical models, so that neither side needs the database to be at this release's schema."""
    loader = MigrationLoader(None)
    squashed = {key for migration in loader.replacements.values() for key in migration.replaces}
    if unknown := migrations - loader.disk_migrations.keys() - squashed:
        app, name = min(unknown)
        raise Invalid(
            f"This data is from a newer release of Team FMEA (migration {app}.{name}). Upgrade first."
        )
    state = loader.project_state(_in_graph(loader, migrations))
    return {
        model._meta.db_table: model
        for model in state.apps.get_models(include_auto_created=True)
        if model._meta.managed and not model._meta.proxy and model._meta.db_table not in LEFT_OUT
    }


def migrate_empty_database_to(migrations: Migrations) -> None:
    if (present := applied_migrations()) - migrations:
        # Starting afresh needs no migration to be reversible.
        _drop({*tables_at(present), *LEFT_OUT} & set(connection.introspection.table_names()))
    executor = MigrationExecutor(connection)
    graph, wanted = executor.loader.graph, _in_graph(executor.loader, migrations - applied_migrations())
    # Only those that nothing else needs: Django would go back to one that it had passed.
    executor.migrate(
        [key for key in wanted if not any(child.key in wanted for child in graph.node_map[key].children)]
    )


def _in_graph(loader: MigrationLoader, migrations: Migrations) -> list[tuple[str, str]]:
    """A squashed migration stands for those that it replaces."""
    return sorted(
        key
        for key, migration in loader.graph.nodes.items()
        if key in migrations or (migration.replaces and migrations.issuperset(migration.replaces))
    )


def _drop(tables: Iterable[str]) -> None:
    with connection.schema_editor() as editor:
        for table in tables:
            editor.execute(editor.sql_delete_table % {"table": editor.quote_name(table)})
