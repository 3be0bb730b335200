package dev.fireside.gateway;

import org.springframework.http.HttpStatus;

/** An RFC 9457 problem, in the same form as the services give. */
record Problem(String title, int status, String code, String detail) {
    Problem(HttpStatus status, String code, String detail) {
        this(status.getReasonPhrase(), status.value(), code, detail);
    }
}
