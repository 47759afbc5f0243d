package org.talweg.catalog;

import java.util.Map;

/**
 * A paper, book or thesis.
 *
 * @param title its title alone
 * @param citation authors, title and place, ready to print
 * @param details the other attributes of its declaration, by name; none for a source that is cited as free text
 */
public record Publication(String title, String citation, Map<String, String> details) {}
