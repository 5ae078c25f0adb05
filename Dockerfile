# Any image with Python 3.11 or later, its venv module, a shell and GNU find will do.
ARG BASE_IMAGE=python:3.11-slim

FROM ${BASE_IMAGE} AS build
RUN python3 -m venv /opt/rbc
COPY . /source
# With a folder `wheels` beside this file, no package index is asked: see docs/deploying.md.
RUN if [ -d /source/wheels ]; then export PIP_NO_INDEX=1 PIP_FIND_LINKS=/source/wheels; fi \
    && /opt/rbc/bin/pip install --quiet --no-cache-dir --disable-pip-version-check '/source[mqtt]'

FROM ${BASE_IMAGE}
COPY --from=build /opt/rbc /opt/rbc
ENV PATH=/opt/rbc/bin:$PATH RBC_HEALTH_FILE=/dev/shm/rbc-health
# The name of a stopped container is asked outside. If nobody answers there, long waits would
# hold up the lookups of those that run.
ENV RES_OPTIONS="timeout:2 attempts:1"
# Open to any user, because a lab with private files runs as their owner.
RUN mkdir -m 1777 /data
VOLUME /data
ENV RBC_DATA=/data
USER 10001:10001
# A healthy process touches the file every two seconds. A probe on a port would be logged as a
# failed call, and would pass even if the process hung.
HEALTHCHECK --interval=5s --timeout=20s --start-period=60s \
    CMD test -n "$(find "$RBC_HEALTH_FILE" -newermt '10 seconds ago')"
ENTRYPOINT ["rbc"]
CMD ["--help"]
