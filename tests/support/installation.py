from django.core.management import call_command

from fmea_site.append_only import drop_triggers


def empty_the_database():
    drop_triggers()
    call_command("flush", interactive=False, verbosity=0)
