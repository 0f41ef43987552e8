# The clinic's server. docs/install.md says how to run it.
FROM maven:3.9-eclipse-temurin-17 AS build
WORKDIR /src
COPY . .
RUN --mount=type=cache,target=/root/.m2 mvn -B -q -Dmaven.test.skip -pl backend -am package

FROM eclipse-temurin:17-jre-noble
# A new volume takes its owner and mode from the folder that it covers.
RUN apt-get update \
    && apt-get install -y --no-install-recommends curl \
    && rm -rf /var/lib/apt/lists/* \
    && useradd --uid 10001 --user-group --home-dir /data --no-create-home --shell /usr/sbin/nologin tsutae \
    && install -d -o tsutae -g tsutae -m 0700 /data /keys
COPY --from=build /src/backend/target/tsutae-server.jar /src/packaging/server.options /src/NOTICE.md /opt/tsutae/
ENV LC_ALL=C.UTF-8
USER 10001:10001
VOLUME /data
EXPOSE 8443
HEALTHCHECK --interval=10s --timeout=5s --start-period=3m \
    CMD ["curl", "--fail", "--silent", "--insecure", "https://127.0.0.1:8443/health"]
ENTRYPOINT ["java", "@/opt/tsutae/server.options", "-jar", "/opt/tsutae/tsutae-server.jar"]
CMD ["server", "--help"]
