package dev.hamlet.terrain;

/**
 * A site, and the type of settlement that suits it.
 *
 * @param reason what is there, in words that follow "because of"
 */
public record SuitedSite(Site site, String type, String reason) {}
