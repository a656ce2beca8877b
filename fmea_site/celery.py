import os

from celery import Celery

os.environ.setdefault("DJANGO_SETTINGS_MODULE", "fmea_site.settings")

app = Celery("fmea")
app.config_from_object("django.conf:settings", namespace="CELERY")
