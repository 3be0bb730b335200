package dev.fireside.gateway;

import java.util.HashMap;
import java.util.Map;
import org.springframework.boot.SpringBootConfiguration;
import org.springframework.boot.autoconfigure.ImportAutoConfiguration;
import org.springframework.boot.autoconfigure.context.ConfigurationPropertiesAutoConfiguration;
import org.springframework.boot.autoconfigure.context.LifecycleAutoConfiguration;
import org.springframework.boot.autoconfigure.context.PropertyPlaceholderAutoConfiguration;
import org.springframework.boot.autoconfigure.ssl.SslAutoConfiguration;
import org.springframework.boot.builder.SpringApplicationBuilder;
import org.springframework.boot.tomcat.autoconfigure.servlet.TomcatServletWebServerAutoConfiguration;
import org.springframework.boot.webmvc.autoconfigure.DispatcherServletAutoConfiguration;
import org.springframework.boot.webmvc.autoconfigure.WebMvcAutoConfiguration;
import org.springframework.context.annotation.ComponentScan;
import org.springframework.core.env.ConfigurableEnvironment;
import org.springframework.core.env.MapPropertySource;

/** The one address that callers use. It holds no data and checks no token: the services do. */
@SpringBootConfiguration(proxyBeanMethods = false)
@ComponentScan
@ImportAutoConfiguration({
    PropertyPlaceholderAutoConfiguration.class,
    ConfigurationPropertiesAutoConfiguration.class,
    LifecycleAutoConfiguration.class,
    SslAutoConfiguration.class,
    TomcatServletWebServerAutoConfiguration.class,
    DispatcherServletAutoConfiguration.class,
    WebMvcAutoConfiguration.class
})
public class Gateway {
    /** A PEM file with the certificate chain; with its key, it turns TLS on. */
    public static final String TLS_CERTIFICATE = "FIRESIDE_TLS_CERTIFICATE";

    public static SpringApplicationBuilder application() {
        return new SpringApplicationBuilder(Gateway.class)
                .main(Gateway.class)
                .initializers(context -> configureTls(context.getEnvironment()))
                .properties(Map.of("spring.config.name", "gateway", "spring.config.location", "classpath:/"));
    }

    public static void main(String[] arguments) {
        application().run(arguments);
    }

    private static void configureTls(ConfigurableEnvironment settings) {
        String certificate = settings.getProperty(TLS_CERTIFICATE, "");
        if (!certificate.isBlank()) {
            Map<String, Object> tls = new HashMap<>();
            tls.put("server.ssl.certificate", "file:" + certificate);
            tls.put("server.ssl.certificate-private-key", "file:" + settings.getRequiredProperty("FIRESIDE_TLS_KEY"));
            settings.getPropertySources().addLast(new MapPropertySource("tls", tls));
        }
    }
}
