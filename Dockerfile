FROM python:3.11-slim-bookworm AS build
RUN python -m venv /opt/fmea
COPY requirements/run.txt /tmp/
RUN /opt/fmea/bin/pip install --no-cache-dir --requirement /tmp/run.txt
COPY . /source
RUN /opt/fmea/bin/pip install --no-cache-dir --no-deps /source

FROM python:3.11-slim-bookworm
# Pango and the fonts are for PDFs, and curl is for the health check.
RUN apt-get update \
    && apt-get install --yes --no-install-recommends \
        curl fontconfig fonts-noto-cjk fonts-noto-core libharfbuzz-subset0 libpango-1.0-0 libpangoft2-1.0-0 \
    && rm -rf /var/lib/apt/lists/* \
    && useradd --create-home --uid 10001 fmea \
    && install --directory --owner fmea --group fmea --mode 700 /data
COPY --from=build /opt/fmea /opt/fmea
ENV PATH=/opt/fmea/bin:$PATH FMEA_DATA_DIR=/data PYTHONUNBUFFERED=1
USER 10001
WORKDIR /home/fmea
VOLUME /data
EXPOSE 8000
CMD ["fmea", "serve", "--host", "0.0.0.0", "--port", "8000"]
