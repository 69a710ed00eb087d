export * from '../../embed';
