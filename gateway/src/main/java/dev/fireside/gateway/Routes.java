package dev.fireside.gateway;

import java.net.ConnectException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpConnectTimeoutException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.slf4j.MDC;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.boot.tomcat.TomcatConnectorCustomizer;
import org.springframework.cloud.gateway.server.mvc.common.MvcUtils;
import org.springframework.cloud.gateway.server.mvc.config.GatewayMvcProperties;
import org.springframework.cloud.gateway.server.mvc.filter.HttpHeadersFilter.RequestHttpHeadersFilter;
import org.springframework.cloud.gateway.server.mvc.filter.HttpHeadersFilter.ResponseHttpHeadersFilter;
import org.springframework.cloud.gateway.server.mvc.filter.RemoveContentLengthRequestHeadersFilter;
import org.springframework.cloud.gateway.server.mvc.filter.RemoveHopByHopRequestHeadersFilter;
import org.springframework.cloud.gateway.server.mvc.filter.RemoveHopByHopResponseHeadersFilter;
import org.springframework.cloud.gateway.server.mvc.handler.ProxyExchange;
import org.springframework.cloud.gateway.server.mvc.handler.ProxyExchangeHandlerFunction;
import org.springframework.cloud.gateway.server.mvc.handler.RestClientProxyExchange;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.context.annotation.Import;
import org.springframework.core.env.Environment;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpMethod;
import org.springframework.http.HttpStatus;
import org.springframework.http.MediaType;
import org.springframework.http.client.JdkClientHttpRequestFactory;
import org.springframework.web.client.ResourceAccessException;
import org.springframework.web.client.RestClient;
import org.springframework.web.servlet.function.RequestPredicates;
import org.springframework.web.servlet.function.RouterFunction;
import org.springframework.web.servlet.function.RouterFunctions;
import org.springframework.web.servlet.function.ServerRequest;
import org.springframework.web.servlet.function.ServerResponse;

/** Streams each request under {@code /api} to a copy of its service. */
@Configuration(proxyBeanMethods = false)
@Import({
    RemoveContentLengthRequestHeadersFilter.class,
    RemoveHopByHopRequestHeadersFilter.class,
    RemoveHopByHopResponseHeadersFilter.class
})
class Routes {
    private static final Logger LOG = LoggerFactory.getLogger(Routes.class);
    /** A body up to this size is passed on in one piece, since each piece of a stream costs a change of thread. */
    private static final int LARGEST_WHOLE_BYTES = 1 << 19;

    @Bean
    HttpClient serviceClient() {
        return HttpClient.newBuilder()
                .version(HttpClient.Version.HTTP_1_1)
                .proxy(HttpClient.Builder.NO_PROXY)
                .connectTimeout(Duration.ofSeconds(3))
                .build();
    }

    /** Otherwise Tomcat would consume an upload that calls itself a form. */
    @Bean
    static TomcatConnectorCustomizer noFormBodies() {
        return connector -> connector.setParseBodyMethods("");
    }

    @Bean
    RequestHttpHeadersFilter requestId() {
        return (given, request) -> {
            HttpHeaders sent = HttpHeaders.copyOf(given);
            sent.set(Envelope.REQUEST_ID_HEADER, MDC.get(Envelope.REQUEST_ID));
            sent.remove(HttpHeaders.HOST);
            sent.remove(HttpHeaders.EXPECT);
            return sent;
        };
    }

    /** The gateway has set these itself. */
    @Bean
    ResponseHttpHeadersFilter noRepeatedHeaders() {
        return (given, response) -> {
            HttpHeaders passed = HttpHeaders.copyOf(given);
            List.of(Envelope.REQUEST_ID_HEADER, "X-Content-Type-Options").forEach(passed::remove);
            return passed;
        };
    }

    @Bean
    ProxyExchangeHandlerFunction proxy(
            HttpClient client,
            ObjectProvider<RequestHttpHeadersFilter> requestFilters,
            ObjectProvider<ResponseHttpHeadersFilter> responseFilters) {
        JdkClientHttpRequestFactory requests = new JdkClientHttpRequestFactory(client);
        requests.enableCompression(false);
        RestClient.Builder rest = RestClient.builder().requestFactory(requests);
        ProxyExchange streaming = new RestClientProxyExchange(rest.build(), new GatewayMvcProperties());
        ProxyExchange whole = new RestClientProxyExchange(
                rest.bufferContent((uri, method) -> true).build(), new GatewayMvcProperties());
        return new ProxyExchangeHandlerFunction(
                request -> {
                    long bytes = request.getServerRequest().servletRequest().getContentLengthLong();
                    return (bytes > 0 && bytes <= LARGEST_WHOLE_BYTES ? whole : streaming).exchange(request);
                },
                requestFilters,
                responseFilters);
    }

    @Bean
    RouterFunction<ServerResponse> api(Environment settings, ProxyExchangeHandlerFunction proxy) {
        List<Service> catchAllLast = new ArrayList<>(Service.all(settings));
        Collections.reverse(catchAllLast);
        RouterFunctions.Builder routes = RouterFunctions.route();
        for (Service service : catchAllLast) {
            for (String path : service.paths()) {
                routes.route(RequestPredicates.path(path), request -> forward(request, service, proxy));
            }
        }
        return routes.build();
    }

    /** A write goes to another copy only if the first was never reached, since its body cannot be read twice. */
    private static ServerResponse forward(ServerRequest request, Service service, ProxyExchangeHandlerFunction proxy) {
        for (URI copy : service.copies()) {
            try {
                MvcUtils.setRequestUrl(request, copy);
                return proxy.handle(request);
            } catch (ResourceAccessException fault) {
                LOG.warn("{} at {} did not answer: {}", service.name(), copy, String.valueOf(fault.getCause()));
                service.failed(copy);
                boolean neverReached =
                        fault.contains(ConnectException.class) || fault.contains(HttpConnectTimeoutException.class);
                if (!neverReached && !HttpMethod.GET.equals(request.method())) {
                    break;
                }
            }
        }
        return ServerResponse.status(HttpStatus.SERVICE_UNAVAILABLE)
                .header(HttpHeaders.RETRY_AFTER, "5")
                .contentType(MediaType.APPLICATION_PROBLEM_JSON)
                .body(new Problem(
                        HttpStatus.SERVICE_UNAVAILABLE,
                        "service-unavailable",
                        service.name() + " did not answer. Send the request again shortly."));
    }
}
