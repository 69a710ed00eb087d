export * from '../../embed/giggle-login';
