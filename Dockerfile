# One image for each service and for the gateway, chosen by MODULE. docker-compose.yml builds all five.
FROM maven:3.9-eclipse-temurin-17 AS build
WORKDIR /source
COPY . .
RUN mvn --batch-mode --quiet -Dmaven.test.skip --projects '!launcher,!benchmarks' package

FROM eclipse-temurin:17-jre
RUN apt-get update && apt-get install --yes --no-install-recommends curl && rm -rf /var/lib/apt/lists/* \
  && useradd --system --uid 10001 fireside
ARG MODULE
COPY --from=build /source/${MODULE}/target/fireside-${MODULE}-exec.jar /opt/fireside/service.jar
USER 10001
ENV FIRESIDE_BIND=0.0.0.0 FIRESIDE_PORT=8080
EXPOSE 8080
ENTRYPOINT ["java", "-XX:MaxRAMPercentage=70", "-XX:+ExitOnOutOfMemoryError", "-jar", "/opt/fireside/service.jar"]
