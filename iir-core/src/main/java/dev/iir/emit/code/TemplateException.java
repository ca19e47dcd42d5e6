package dev.iir.emit.code;

/** A mistake in a template, with its file and line. */
final class TemplateException extends IllegalStateException {
    private static final long serialVersionUID = 1;

    TemplateException(String place, String problem) {
        super(place + ": " + problem);
    }

    TemplateException(String place, RuntimeException cause) {
        super(place + ": " + cause.getMessage(), cause);
    }
}
