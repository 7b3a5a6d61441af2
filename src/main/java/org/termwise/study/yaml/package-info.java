/** Reads YAML into a tree that remembers where each character stood. Start at {@link Node}, then {@link YamlTree}. */
package org.termwise.study.yaml;
