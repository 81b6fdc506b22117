# From the repository's root: docker build -f server/deploy/Dockerfile -t lokaltreu .
FROM node:22-bookworm-slim AS node

FROM maven:3.9-eclipse-temurin-17 AS build
COPY --from=node /usr/local/bin/node /usr/local/bin/
COPY --from=node /usr/local/lib/node_modules/npm /usr/local/lib/node_modules/npm
RUN ln -s ../lib/node_modules/npm/bin/npm-cli.js /usr/local/bin/npm && useradd --create-home builder
# The build starts a throwaway PostgreSQL, which does not run as root.
USER builder
COPY --chown=builder . /home/builder/source
WORKDIR /home/builder/source
RUN mvn --batch-mode --no-transfer-progress --projects server --also-make -Dmaven.test.skip package

FROM eclipse-temurin:17-jre
RUN apt-get update && apt-get install -y --no-install-recommends curl && rm -rf /var/lib/apt/lists/* \
    && useradd --uid 10001 lokaltreu && install -d -o lokaltreu -m 700 /data
COPY --from=build /home/builder/source/server/target/lib /opt/lokaltreu/lib
COPY --from=build /home/builder/source/server/target/lokaltreu-server.jar /opt/lokaltreu/
USER 10001
ENV LOKALTREU_DATA=/data
WORKDIR /data
VOLUME /data
EXPOSE 8417
HEALTHCHECK --interval=10s --timeout=5s --start-period=2m CMD ["curl", "-fsS", "http://127.0.0.1:8417/health/ready"]
ENTRYPOINT ["java", "-XX:+UseSerialGC", "-Xms32m", "-Xmx256m", "-XX:NewSize=12m", "-XX:-ShrinkHeapInSteps", "-XX:+IgnoreUnrecognizedVMOptions", "-XX:TrimNativeHeapInterval=20000", "-jar", "/opt/lokaltreu/lokaltreu-server.jar"]
CMD ["server"]
